# The examples and sabst-replay.
subdir('replay')
