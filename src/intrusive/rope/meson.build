intrusive_sources += files('../item.c', 'edit.c', 'find.c', 'range.c', 'splay.c', 'walk.c', 'whole.c')
