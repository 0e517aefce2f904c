"""The standard sequences."""
import collections
import unittest

from tool import ToolTest, lines


class Generate(ToolTest):
    def keys(self, sequence: str, requests: int, distinct: int, *options: object) -> list[int]:
        text = self.run_tool(
            "", "--generate", sequence, "--requests", requests, "--distinct", distinct, *options
        )[0]
        keys = list(map(int, text.split()))
        self.assertEqual(len(keys), requests)
        self.assertTrue(0 <= min(keys) and max(keys) < distinct)
        return keys

    def test_fixed_sequences(self) -> None:
        self.assertEqual(self.keys("sequential", 7, 3), [0, 1, 2, 0, 1, 2, 0])
        self.assertEqual(self.keys("bit-reversal", 10, 8), [0, 4, 2, 6, 1, 5, 3, 7, 0, 4])
        self.assertEqual(self.keys("bit-reversal", 7, 6), [0, 4, 2, 1, 5, 3, 0])
        self.assertEqual(self.keys("bit-reversal", 3, 2**63), [0, 2**62, 2**61])

    def test_a_single_key(self) -> None:
        for sequence in ["uniform", "zipf", "sequential", "working-set", "bit-reversal"]:
            self.assertEqual(self.keys(sequence, 40, 1), [0] * 40)

    def test_seeds(self) -> None:
        # The published first outputs of SplitMix64 from the seed 0.
        self.assertEqual(
            self.keys("uniform", 2, 2**63, "--seed", 0),
            [0xE220A8397B1DCDAF % 2**63, 0x6E789E6AA1B965F4],
        )
        for sequence in ["uniform", "zipf", "working-set"]:
            keys = self.keys(sequence, 100, 1000)
            self.assertEqual(keys, self.keys(sequence, 100, 1000, "--seed", 1))
            self.assertNotEqual(keys, self.keys(sequence, 100, 1000, "--seed", 2))

    def test_frequencies(self) -> None:
        for command, skew in {"uniform": 0, "zipf": 0.99, "zipf --skew 2": 2}.items():
            sequence, *options = command.split()
            counts = collections.Counter(self.keys(sequence, 40000, 10, *options)).most_common()
            weights = [rank**-skew for rank in range(1, 11)]
            self.assertEqual(len(counts), 10)
            for (_, count), weight in zip(counts, weights):
                self.assertAlmostEqual(count / 40000, weight / sum(weights), delta=0.01)
            self.assertNotEqual([key for key, _ in counts], list(range(10)))

    def test_the_working_set_drifts(self) -> None:
        keys = self.keys("working-set", 16000, 10**9, "--window", 4)
        self.assertLessEqual(max(len(set(keys[i : i + 64])) for i in range(0, 16000, 64)), 4 + 4)
        self.assertAlmostEqual(len(set(keys)), 1000, delta=10)

    def test_the_output_replays(self) -> None:
        report = self.report(self.run_tool("", "--generate", "uniform")[0])
        self.assertEqual((report["requests"], report["distinct"]), (100000, 1024))
        self.assertIn("does not save", report["verdict"])
        self.assertIn("saves", self.report(lines(self.keys("working-set", 20000, 1024)))["verdict"])


if __name__ == "__main__":
    unittest.main()
