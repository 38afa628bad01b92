/* What PHP sees when it loads repasm.so. The JVM is not touched here, since php-fpm and Apache fork afterwards. */
#include <php.h>

#include <ext/spl/spl_exceptions.h>
#include <ext/standard/info.h>

#include "crash.h"
#include "failure.h"
#include "jvm.h"
#include "locate.h"
#include "objects.h"
#include "repasm_arginfo.h"
#include "reply.h"
#include "settings.h"

#ifdef ZTS
#error "The extension needs a PHP without thread safety: starting a JVM changes the process's environment and locale."
#endif

/* The last release of the original, which sites may test for. */
#define REPASM_VERSION "4.1.3"

static PHP_MINIT_FUNCTION(repasm) {
    repasm_locate_self();
    repasm_reply_startup();
    register_repasm_symbols(module_number);
    repasm_objects_adopt(register_class_RepAsmMap(zend_standard_class_def),
                         register_class_RepAsmPlayer(zend_standard_class_def));
    repasm_exception_class = register_class_StormbridgeException(spl_ce_RuntimeException);
    return repasm_settings_register(module_number);
}

/* One visitor's error must not reach the next. */
static PHP_RINIT_FUNCTION(repasm) {
    repasm_failure_forget();
    return SUCCESS;
}

static PHP_MSHUTDOWN_FUNCTION(repasm) {
    UNREGISTER_INI_ENTRIES();
    return SUCCESS;
}

static void print_java_rows(void) {
    repasm_jvm_status status;
    repasm_problem problem;
    if (!repasm_jvm_describe(repasm_setting_java_home(), repasm_setting_heap_size(), &status, &problem)) {
        php_info_print_table_row(2, "Java", problem.text);
        return;
    }
    char text[2 * PATH_MAX];
    snprintf(text, sizeof text, "%s in %s (%s)", status.java->release, status.java->home,
             status.running ? "running" : "starts at the first call");
    php_info_print_table_row(2, "Java", text);
    snprintf(text, sizeof text, "%s%s", status.size->heap_size,
             status.size->heap_is_reduced ? " (reduced to fit ulimit -v)" : "");
    php_info_print_table_row(2, "Java heap", text);
    php_info_print_table_row(2, "Java crash reports", repasm_crash_folder());
}

static PHP_MINFO_FUNCTION(repasm) {
    php_info_print_table_start();
    php_info_print_table_header(2, "StarCraft Replay Parser", "enabled");
    php_info_print_table_row(2, "Version", REPASM_VERSION);
    php_info_print_table_row(2, "Minimap extraction", "available");
    php_info_print_table_row(2, "Stormbridge version", STORMBRIDGE_VERSION);
    print_java_rows();
    php_info_print_table_end();
    DISPLAY_INI_ENTRIES();
}

static zend_module_entry repasm_module_entry = {
    STANDARD_MODULE_HEADER,
    .name = "RepASM",
    .functions = ext_functions,
    .module_startup_func = PHP_MINIT(repasm),
    .module_shutdown_func = PHP_MSHUTDOWN(repasm),
    .request_startup_func = PHP_RINIT(repasm),
    .info_func = PHP_MINFO(repasm),
    .version = REPASM_VERSION,
    STANDARD_MODULE_PROPERTIES,
};

ZEND_GET_MODULE(repasm)
