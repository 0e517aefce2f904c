/* Prints the version of the headers, then that of the library. */
#include <sabst/sabst.h>
#include <stdio.h>

int main(void)
{
    printf("%d.%d.%d %s\n", SABST_VERSION_MAJOR, SABST_VERSION_MINOR, SABST_VERSION_PATCH,
           sabst_version());
    return 0;
}
