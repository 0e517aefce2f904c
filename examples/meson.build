# One-file programs.
example_programs = {}
foreach name : [
  'address_ranges',
  'first_fit',
  'max_flow',
  'overlays',
  'piece_table',
  'record_trace',
  'reuse_distances',
  'spanning_forest',
  'step_by_step',
  'subtrees',
  'text_buffer',
  'timer_queue',
  'word_frequencies',
]
  example_programs += {name: executable(name, name + '.c', dependencies: sabst_dep)}
endforeach

paper_example = executable('paper', 'paper.c', dependencies: sabst_dep)
conjectures_example = executable('conjectures', 'conjectures.c', dependencies: sabst_dep)
rivals_example = executable('rivals', 'rivals.c', dependencies: sabst_dep)
