/* Makes the values of the stormbridge_* functions from Java's JSON and pictures. */
#ifndef REPASM_ANSWER_H
#define REPASM_ANSWER_H

#include <php.h>

#include "problem.h"

/* Each returns false, and no value, if the value would not fit in memory_limit. A zero byte must follow the JSON. */
bool repasm_answer_array(const char *json, size_t size, zval *result, repasm_problem *problem);
bool repasm_answer_string(const char *bytes, size_t size, zval *result, repasm_problem *problem);

#endif
