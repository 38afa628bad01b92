/*
 * Checks that this process can host a JVM, and sizes the JVM to fit. A JVM that lacks what it needs may end the whole
 * process, so these checks come before it is loaded.
 */
#ifndef REPASM_PREFLIGHT_H
#define REPASM_PREFLIGHT_H

#include "problem.h"

typedef struct {
    /* As -Xmx takes it. */
    char heap_size[64];
    /* Whether the heap is smaller than repasm.heap_size, because the address space is limited. */
    bool heap_is_reduced;
    bool address_space_is_limited;
    /* For -Xss. */
    unsigned long stack_kib;
    /* Whether Java must stay off PHP's thread, because the JVM would cut that thread's stack to `stack_kib`. */
    bool needs_helper_thread;
} repasm_jvm_size;

/* `heap_size` is the value of repasm.heap_size. */
bool repasm_preflight(const char *heap_size, repasm_jvm_size *size, repasm_problem *problem);

/* Checks before a call that the script has left Java some of a limited address space to work in. */
bool repasm_preflight_call(const repasm_jvm_size *size, repasm_problem *problem);

#endif
