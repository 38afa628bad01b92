/* Builds PHP values from Java's reply. PhpReply.java describes the format. */
#ifndef REPASM_REPLY_H
#define REPASM_REPLY_H

#include <php.h>

#include "problem.h"

void repasm_reply_startup(void);

/* The parts of a reply. They point into its bytes. */
typedef struct {
    int failure_code;
    const char *explanation;
    size_t explanation_size;
    const char *body;
    size_t body_size;
} repasm_reply;

bool repasm_reply_split(const unsigned char *bytes, size_t size, repasm_reply *reply, repasm_problem *problem);

/* Decodes a RepASM result. Returns false, and no value, if the bytes are not a whole body or the value is too large. */
bool repasm_reply_decode(const unsigned char *bytes, size_t size, zval *result, repasm_problem *problem);

#endif
