tree_sources = files(
  'adjust/bounded_depth.c',
  'adjust/cole_deletion.c',
  'adjust/hibbard_deletion.c',
  'adjust/join_deletion.c',
  'adjust/lift.c',
  'adjust/path.c',
  'adjust/seek_and_lift.c',
  'batch.c',
  'check.c',
  'clone.c',
  'copies.c',
  'counters.c',
  'dot.c',
  'entries.c',
  'insert.c',
  'keys.c',
  'load_write.c',
  'memory.c',
  'merge.c',
  'peek.c',
  'rank.c',
  'rekey.c',
  'remove.c',
  'search.c',
  'shape.c',
  'split_join.c',
  'tree.c',
)

# The small build leaves these out.
lookaside_sources = files('lookaside/policy.c')
acceleration_sources = lookaside_sources + files(
  'fast/overlap.c',
  'fast/routines.c',
  'lookaside/lookaside.c',
  'lookaside/refill.c',
)
