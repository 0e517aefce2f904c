base_sources = files(
  'height_bound.c',
  'status.c',
  'version.c',
)
