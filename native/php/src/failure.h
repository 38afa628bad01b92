/* How a failure reaches a script: as an ErrorCode, as a StormbridgeException, and through stormbridge_last_error. */
#ifndef REPASM_FAILURE_H
#define REPASM_FAILURE_H

#include <php.h>

#include "problem.h"

extern zend_class_entry *repasm_exception_class;

/* Keeps a printable copy of the text for stormbridge_last_error. */
void repasm_failure_remember(const char *text, size_t size);
void repasm_failure_forget(void);

/* Makes the result of a RepASM function that could not be run. */
void repasm_failure_return(const char *text, size_t size, zval *result);

/* Throws the exception of a stormbridge_* function. */
void repasm_failure_throw(int code, const char *text, size_t size);

#endif
