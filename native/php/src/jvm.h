/* One exchange of bytes with PhpBridge in Java. Nothing here calls PHP, which can leave a function by longjmp. */
#ifndef REPASM_JVM_H
#define REPASM_JVM_H

#include <stddef.h>

#include "locate.h"
#include "preflight.h"

typedef struct {
    /* These two count only for the call that starts the JVM. */
    const char *java_home;
    const char *heap_size;
    const char *request;
    size_t request_size;
    /* The input of a _from_string function, or NULL. */
    const char *content;
    size_t content_size;
    /* From malloc, and the caller's to free; NULL if there is a problem. A zero byte follows it. */
    unsigned char *reply;
    size_t reply_size;
    repasm_problem problem;
} repasm_exchange;

/* Starts the JVM on first use. */
void repasm_jvm_exchange(repasm_exchange *exchange);

typedef struct {
    const repasm_java *java;
    const repasm_jvm_size *size;
    bool running;
} repasm_jvm_status;

/* Describes the JVM that is running, or that the first call would start. Returns false if there can be none. */
bool repasm_jvm_describe(const char *java_home, const char *heap_size, repasm_jvm_status *status,
                         repasm_problem *problem);

#endif
