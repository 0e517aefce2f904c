// std::map of std::string. It searches once, and makes a string only for a new word.
#include "serve.h"

#include <map>
#include <string>
#include <string_view>

static uint64_t serve(void *, struct requests requests)
{
    std::map<std::string, tally, std::less<>> map;
    uint64_t checksum = 0;
    for (size_t i = 0; i < requests.count; i++) {
        const std::string_view word = requests.keys[i].s;
        auto entry = map.lower_bound(word);
        if (entry == map.end() || entry->first != word)
            entry = map.emplace_hint(entry, word, tally{});
        checksum = fold(checksum, count_in(&entry->second));
    }
    return checksum;
}

COPIES(std_map, serve);
