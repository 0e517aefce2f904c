/* What every suite starts from: cmocka after the headers it needs, and seeded random numbers. */
#ifndef TESTING_H
#define TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "random.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
