/* Left and right. */
#ifndef SABST_SIDE_H
#define SABST_SIDE_H

/*
 * A side is an index, so that each step is written once, with `!side` for its mirror image. Hot
 * loops write `side ^ 1`, since a compiler that does not know the range spends more on `!`.
 */
enum { LEFT = 0, RIGHT = 1, NO_SIDE = 2 };

#endif
