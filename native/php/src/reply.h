/* Builds PHP values from Java's reply. PhpReply.java describes the format. */
#ifndef REPASM_REPLY_H
#define REPASM_REPLY_H

#include <php.h>

#include "problem.h"

void repasm_reply_startup(void);

/* Returns false, and no value, if the bytes are not a whole reply or the value is too large. */
bool repasm_reply_decode(const unsigned char *bytes, size_t size, zval *result, repasm_problem *problem);

#endif
