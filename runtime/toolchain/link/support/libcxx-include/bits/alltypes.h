/* libc++ was built for musl, and looks for mbstate_t here. Ours has the same size. */
#include <corecrt.h>
