// libstdc++'s rope. absl::Cord has no insertion, and splicing makes its scattered edits far slower.
#include "serve.h"

#include <ext/rope>

using Text = __gnu_cxx::crope;

static void *create(size_t)
{
    return new Text;
}

static inline void text_edit(void *container, const struct edit *edit)
{
    Text &text = *static_cast<Text *>(container);
    if (edit->inserted == 0)
        text.erase(edit->position, edit->deleted);
    else if (edit->deleted == 0)
        text.insert(edit->position, edit->text, edit->inserted);
    else
        text.replace(edit->position, edit->deleted, edit->text, edit->inserted);
}

static uint64_t digest(void *container)
{
    uint64_t checksum = 0;
    for (const char byte : *static_cast<const Text *>(container))
        checksum = fold_bytes(checksum, &byte, 1);
    return checksum;
}

TEXT(crope);
