#include "run/analysis.h"

const struct bound_name bound_names[BOUND_COUNT] = {{"crossing bound", "crossing"},
                                                    {"Wilber's first bound", "wilber1"},
                                                    {"Wilber's second bound", "wilber2"},
                                                    {"Greedy", "greedy"},
                                                    {"optimum", "opt"},
                                                    {"optimum, rotational", "opt_rotational"},
                                                    {"optimum, with mutation", "opt_mutation"}};
