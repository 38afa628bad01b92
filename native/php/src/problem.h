/* Why a call did not reach Java, or did not come back from it. The text becomes the ErrorString. */
#ifndef REPASM_PROBLEM_H
#define REPASM_PROBLEM_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    char text[1024];
} repasm_problem;

/* Sets the text, and returns false. */
__attribute__((format(printf, 2, 3))) static inline bool repasm_fail(repasm_problem *problem, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    return false;
}

#endif
