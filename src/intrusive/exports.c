/* Compiles the headers' inline calls as exported functions, for bindings from other languages. */
#define SABST_INTERNAL_EXPORTS

#include <sabst/rope.h>
#include <sabst/sequence.h>
