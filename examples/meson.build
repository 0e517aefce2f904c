# The examples and sabst-replay.
