#include "failure.h"

#include <ext/standard/html.h>
#include <zend_exceptions.h>
#include <zend_smart_str.h>

enum { GENERAL_ERROR = -1 };

#if PHP_VERSION_ID < 80200
typedef int php_utf8_status;
#else
typedef zend_result php_utf8_status;
#endif

zend_class_entry *repasm_exception_class;

/* This is not in a request's memory, because another extension's shutdown can still make a call after ours. */
static char *last_error;

/* Escapes what SafeMessages.java escapes: control characters, marks of direction, and bytes that are not UTF-8. */
static void append_printable(smart_str *out, const unsigned char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        size_t start = at;
        php_utf8_status status;
        unsigned character = php_next_utf8_char(text, size, &at, &status);
        if (status != SUCCESS) {
            smart_str_append_printf(out, "\\x%02X", text[start]);
            at = start + 1;
        } else if (character < 0x20 || (character >= 0x7F && character <= 0x9F)) {
            smart_str_append_printf(out, "\\x%02X", character);
        } else if ((character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069)) {
            smart_str_append_printf(out, "\\u%04X", character);
        } else {
            smart_str_appendl(out, (const char *)text + start, at - start);
        }
    }
}

void repasm_failure_remember(const char *text, size_t size) {
    smart_str printable = {0};
    smart_str_alloc(&printable, size, false);
    append_printable(&printable, (const unsigned char *)text, size);
    smart_str_0(&printable);
    repasm_failure_forget();
    last_error = pestrdup(ZSTR_VAL(printable.s), true);
    smart_str_free(&printable);
}

void repasm_failure_forget(void) {
    free(last_error);
    last_error = NULL;
}

void repasm_failure_return(const char *text, size_t size, zval *result) {
    repasm_failure_remember(text, size);
    object_init(result);
    add_property_long(result, "ErrorCode", GENERAL_ERROR);
    add_property_stringl(result, "ErrorString", text, size);
}

void repasm_failure_throw(int code, const char *text, size_t size) {
    repasm_failure_remember(text, size);
    zend_throw_exception(repasm_exception_class, last_error, code);
}

PHP_FUNCTION(stormbridge_last_error) {
    ZEND_PARSE_PARAMETERS_NONE();
    if (last_error) {
        RETURN_STRING(last_error);
    }
}
