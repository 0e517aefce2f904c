# The examples and sabst-replay.
subdir('replay')

example_programs = {}
foreach name : ['word_frequencies', 'timer_queue', 'address_ranges', 'step_by_step', 'record_trace']
  example_programs += {name: executable(name, name + '.c', dependencies: sabst_dep)}
endforeach
