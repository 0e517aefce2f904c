#define RED_BLACK
#include "bsd.h"

MAP_TYPE(bsd_rb) = {create, serve, NULL};
