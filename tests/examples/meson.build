fixed_programs = {}
foreach name : ['first_program', 'rope_and_forest', 'text_chunks']
  fixed_programs += {name: executable(name, name + '.c', dependencies: sabst_dep)}
endforeach

foreach name, program : example_programs + fixed_programs
  test(
    name,
    python,
    args: ['-B', files('test_examples.py'), 'Examples.test_' + name],
    env: {'EXAMPLE': program.full_path(), 'SABST_REPLAY': sabst_replay.full_path()},
    depends: [program, sabst_replay],
    suite: 'examples',
  )
endforeach
