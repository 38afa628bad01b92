/* One exchange of bytes with PhpBridge in Java. Nothing here calls PHP, which can leave a function by longjmp. */
#ifndef REPASM_JVM_H
#define REPASM_JVM_H

#include <stddef.h>

#include "problem.h"

typedef struct {
    /* These two count only for the call that starts the JVM. */
    const char *java_home;
    const char *heap_size;
    const char *request;
    size_t request_size;
    /* From malloc, and the caller's to free; NULL if there is a problem. */
    unsigned char *reply;
    size_t reply_size;
    repasm_problem problem;
} repasm_exchange;

/* Starts the JVM on first use. */
void repasm_jvm_exchange(repasm_exchange *exchange);

#endif
