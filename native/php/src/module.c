/* What PHP sees when it loads repasm.so. The JVM is not touched here, since php-fpm and Apache fork afterwards. */
#include <php.h>

#include <ext/standard/info.h>

#include "locate.h"
#include "objects.h"
#include "repasm_arginfo.h"
#include "reply.h"
#include "settings.h"

/* The last release of the original, which sites may test for. */
#define REPASM_VERSION "4.1.3"

static PHP_MINIT_FUNCTION(repasm) {
    repasm_locate_self();
    repasm_reply_startup();
    register_repasm_symbols(module_number);
    repasm_objects_adopt(register_class_RepAsmMap(zend_standard_class_def),
                         register_class_RepAsmPlayer(zend_standard_class_def));
    return repasm_settings_register(module_number);
}

static PHP_MSHUTDOWN_FUNCTION(repasm) {
    UNREGISTER_INI_ENTRIES();
    return SUCCESS;
}

static PHP_MINFO_FUNCTION(repasm) {
    php_info_print_table_start();
    php_info_print_table_header(2, "StarCraft Replay Parser", "enabled");
    php_info_print_table_row(2, "Version", REPASM_VERSION);
    php_info_print_table_row(2, "Minimap extraction", "available");
    php_info_print_table_end();
    DISPLAY_INI_ENTRIES();
}

static zend_module_entry repasm_module_entry = {
    STANDARD_MODULE_HEADER,
    .name = "RepASM",
    .functions = ext_functions,
    .module_startup_func = PHP_MINIT(repasm),
    .module_shutdown_func = PHP_MSHUTDOWN(repasm),
    .info_func = PHP_MINFO(repasm),
    .version = REPASM_VERSION,
    STANDARD_MODULE_PROPERTIES,
};

ZEND_GET_MODULE(repasm)
