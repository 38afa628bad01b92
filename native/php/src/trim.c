#include "trim.h"

#include <malloc.h>
#include <time.h>

enum { LARGE_BYTES = 2 << 20 };

/* Left alone, both thresholds rise to the largest block ever freed. PHP has an allocator of its own. */
void repasm_trim_eagerly(void) {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, LARGE_BYTES);
    mallopt(M_TRIM_THRESHOLD, LARGE_BYTES);
#endif
}

/* glibc otherwise reserves 64 MB of address space for each thread that calls malloc. */
void repasm_trim_share_one_arena(void) {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
#endif
}

/* Once a second at the most, since this walks every free block. */
void repasm_trim_now_and_then(void) {
#ifdef __GLIBC__
    static _Thread_local time_t last;
    time_t now = time(NULL);
    if (now != last) {
        last = now;
        malloc_trim(0);
    }
#endif
}
