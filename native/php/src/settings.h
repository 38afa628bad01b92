/* The repasm.* ini settings. */
#ifndef REPASM_SETTINGS_H
#define REPASM_SETTINGS_H

#include <php.h>

zend_result repasm_settings_register(int module_number);

bool repasm_setting_utf8(void);
bool repasm_setting_stormlib(void);
/* Java parses this. */
const zend_string *repasm_setting_limits(void);
/* Empty when Java is to be searched for. */
const char *repasm_setting_java_home(void);
const char *repasm_setting_heap_size(void);

#endif
