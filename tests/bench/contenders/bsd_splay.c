#include "bsd.h"

MAP_TYPE(bsd_splay) = {create, serve, NULL};
