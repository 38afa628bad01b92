#include "settings.h"

#include <php_ini.h>

static zend_result one_of(const zend_string *value, const char *first, const char *second) {
    const char *text = value ? ZSTR_VAL(value) : "";
    return strcasecmp(text, first) == 0 || strcasecmp(text, second) == 0 ? SUCCESS : FAILURE;
}

static PHP_INI_MH(on_encoding) {
    return one_of(new_value, "bytes", "utf-8");
}

static PHP_INI_MH(on_engine) {
    return one_of(new_value, "java", "stormlib");
}

/* clang-format off */
PHP_INI_BEGIN()
    PHP_INI_ENTRY("repasm.encoding", "bytes", PHP_INI_ALL, on_encoding)
    PHP_INI_ENTRY("repasm.engine", "java", PHP_INI_ALL, on_engine)
    PHP_INI_ENTRY("repasm.limits", "", PHP_INI_ALL, NULL)
    PHP_INI_ENTRY("repasm.java_home", "", PHP_INI_SYSTEM, NULL)
    PHP_INI_ENTRY("repasm.heap_size", "512M", PHP_INI_SYSTEM, NULL)
PHP_INI_END()
/* clang-format on */

zend_result repasm_settings_register(int module_number) {
    return zend_register_ini_entries(ini_entries, module_number);
}

bool repasm_setting_utf8(void) {
    return strcasecmp(INI_STR("repasm.encoding"), "utf-8") == 0;
}

bool repasm_setting_stormlib(void) {
    return strcasecmp(INI_STR("repasm.engine"), "stormlib") == 0;
}

const zend_string *repasm_setting_limits(void) {
    const zend_ini_entry *entry = zend_hash_str_find_ptr(EG(ini_directives), ZEND_STRL("repasm.limits"));
    return entry && entry->value ? entry->value : ZSTR_EMPTY_ALLOC();
}

const char *repasm_setting_java_home(void) {
    return INI_STR("repasm.java_home");
}

const char *repasm_setting_heap_size(void) {
    return INI_STR("repasm.heap_size");
}
