/* Why a call did not reach Java, or did not come back from it. The text becomes the ErrorString or the message. */
#ifndef REPASM_PROBLEM_H
#define REPASM_PROBLEM_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

/* The constants of StormbridgeException that C needs. */
enum {
    REPASM_IO = 1,
    REPASM_LIMIT_EXCEEDED = 6,
    REPASM_GAME_DATA = 7,
    REPASM_UNAVAILABLE = 8,
    REPASM_INVALID_ARGUMENT = 9,
    REPASM_INTERNAL = 10,
};

typedef struct {
    int code;
    char text[1024];
} repasm_problem;

/* Sets the code and the text, and returns false. */
__attribute__((format(printf, 3, 4))) static inline bool repasm_fail_as(repasm_problem *problem, int code,
                                                                        const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    problem->code = code;
    return false;
}

/* Most problems mean that there is no working Java. */
#define repasm_fail(problem, ...) repasm_fail_as(problem, REPASM_UNAVAILABLE, __VA_ARGS__)

#endif
