#include "preflight.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <unistd.h>

enum { USUAL_STACK = 8 << 20, LARGEST_STACK = 256 << 20 };

enum {
    /* The address space that a JVM with our jvm.options takes besides its heap, with some to spare. */
    JVM_OVERHEAD_MIB = 460,
    SMALLEST_HEAP_MIB = 32,
    /* Of the address space that is left, PHP keeps half for its scripts, up to this much. */
    MOST_FOR_PHP_MIB = 256,
    /* For the compilers and the native libraries. The JVM ends the process if one of its own allocations fails. */
    ROOM_FOR_A_CALL_MIB = 32,
};

/* Java compiles into memory that is writable and executable at once. */
static bool check_executable_memory(repasm_problem *problem) {
    void *page = mmap(NULL, 1, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (page != MAP_FAILED) {
        munmap(page, 1);
        return true;
    }
    return (errno != EACCES && errno != EPERM) ||
           repasm_fail(problem, "Java cannot start, because this process is denied executable memory; turn off "
                                "systemd's MemoryDenyWriteExecute (PR_SET_MDWE), turn on SELinux's httpd_execmem, or "
                                "replace the extension with the Composer package stormbridge/repasm and its service");
}

/* Returns 0 for a text that is no size. The JVM then rejects it in its own words. */
static long long mib_of(const char *size) {
    static const char UNITS[] = "kmgt";
    char *end;
    double bytes = isdigit((unsigned char)*size) ? (double)strtoull(size, &end, 10) : 0;
    if (bytes > 0 && *end) {
        const char *unit = end[1] ? NULL : strchr(UNITS, tolower((unsigned char)*end));
        bytes = unit ? bytes * (double)(1LL << 10 * (unit - UNITS + 1)) : 0;
    }
    return (long long)MIN(bytes / (1 << 20), (double)INT_MAX);
}

static long long mapped_mib(void) {
    long long pages = 0;
    FILE *file = fopen("/proc/self/statm", "re");
    if (file) {
        if (fscanf(file, "%lld", &pages) != 1) {
            pages = 0;
        }
        fclose(file);
    }
    return pages * sysconf(_SC_PAGESIZE) >> 20;
}

/* The JVM reserves its whole heap at the start, so the heap has to fit beside all else that the process maps. */
static bool fit_heap(long long limit_mib, repasm_jvm_size *size, repasm_problem *problem) {
    long long taken = mapped_mib() + JVM_OVERHEAD_MIB;
    long long spare = limit_mib - taken;
    long long heap = spare - MIN(spare / 2, MOST_FOR_PHP_MIB);
    if (spare < 2 * SMALLEST_HEAP_MIB) {
        return repasm_fail(problem,
                           "Java cannot start, because this process may map only %lld MB and needs %lld MB; raise "
                           "ulimit -v (systemd's LimitAS), or replace the extension with the Composer package "
                           "stormbridge/repasm and its service",
                           limit_mib, taken + 2 * SMALLEST_HEAP_MIB);
    }
    size->heap_is_reduced = heap < mib_of(size->heap_size);
    if (size->heap_is_reduced) {
        snprintf(size->heap_size, sizeof size->heap_size, "%lldM", heap);
    }
    return true;
}

/*
 * The JVM guards the main thread's stack at the depth of -Xss, which must not take any of that stack from PHP. But each
 * of Java's own threads maps a stack of the same size, and a limited address space has no room for large ones.
 */
static void fit_stack(repasm_jvm_size *size) {
    struct rlimit limit;
    rlim_t php_stack = getrlimit(RLIMIT_STACK, &limit) == 0 ? limit.rlim_cur : USUAL_STACK;
    size->needs_helper_thread = size->address_space_is_limited && php_stack > USUAL_STACK;
    size->stack_kib = (size->needs_helper_thread ? USUAL_STACK : MIN(php_stack, LARGEST_STACK)) / 1024;
}

bool repasm_preflight(const char *heap_size, repasm_jvm_size *size, repasm_problem *problem) {
    struct rlimit limit;
    *size = (repasm_jvm_size){0};
    size->address_space_is_limited = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    snprintf(size->heap_size, sizeof size->heap_size, "%s", heap_size);
    fit_stack(size);
    return check_executable_memory(problem) &&
           (!size->address_space_is_limited || fit_heap((long long)(limit.rlim_cur >> 20), size, problem));
}

bool repasm_preflight_call(const repasm_jvm_size *size, repasm_problem *problem) {
    if (!size->address_space_is_limited) {
        return true;
    }
    void *room = mmap(NULL, ROOM_FOR_A_CALL_MIB << 20, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED) {
        return repasm_fail_as(problem, REPASM_LIMIT_EXCEEDED,
                              "The script has used up the address space that Java needs; raise ulimit -v");
    }
    munmap(room, ROOM_FOR_A_CALL_MIB << 20);
    return true;
}
