/* sabst-replay: runs a trace on self-adjusting search trees and reports what it cost. */
#include "base/system.h"
#include "report/output.h"
#include "session.h"

enum { STATUS_SUCCESS = 0, STATUS_FAILURE = 1, STATUS_BAD_USAGE = 2 };

static bool act(const struct options *options)
{
    struct output standard;
    bool ok = output_open(&standard, "-");
    if (options->action == ACTION_HELP)
        write_help(stdout);
    else if (options->action == ACTION_VERSION)
        printf("sabst-replay %s\n", sabst_version());
    else if (options->action == ACTION_GENERATE)
        ok = ok && generate(&options->generating, stdout);
    else
        ok = ok && run_session(options);
    return ok && output_close(&standard);
}

int main(int argc, char **argv)
{
    struct options options = {0};
    bool is_bad_usage;
    int status = STATUS_FAILURE;
    system_prepare();
    if (options_parse(&options, argc, argv, &is_bad_usage)) {
        status = act(&options) ? STATUS_SUCCESS : STATUS_FAILURE;
    } else if (is_bad_usage) {
        fputs("Try 'sabst-replay --help'.\n", stderr);
        status = STATUS_BAD_USAGE;
    }
    options_free(&options);
    return status;
}
