#include "request.h"

#include <dirent.h>
#include <fnmatch.h>

#include "answer.h"
#include "failure.h"
#include "jvm.h"
#include "reply.h"
#include "settings.h"

enum { PROTOCOL_VERSION = 4, END_OF_STRINGS = -1, LONGEST_STRING = 1 << 16 };

static bool is_data_call(repasm_function function) {
    return function >= REPASM_REPLAY;
}

void repasm_request_begin(repasm_request *request, repasm_function function) {
    repasm_failure_forget();
    request->function = function;
    request->content = NULL;
    request->bytes = (smart_str){0};
    request->refused = false;
    repasm_request_integer(request, PROTOCOL_VERSION);
    repasm_request_integer(request, function);
    repasm_request_integer(request, is_data_call(function) || repasm_setting_utf8());
    repasm_request_integer(request, repasm_setting_stormlib());
    repasm_request_string(request, repasm_setting_limits());
}

void repasm_request_integer(repasm_request *request, zend_long value) {
    int32_t narrow = (int32_t)MAX(INT32_MIN, MIN(value, INT32_MAX));
    smart_str_appendl(&request->bytes, (const char *)&narrow, sizeof narrow);
}

/* Nothing longer can name a file or a player. */
static void add_bytes(repasm_request *request, const char *bytes, size_t size) {
    size = MIN(size, LONGEST_STRING);
    repasm_request_integer(request, (zend_long)size);
    smart_str_appendl(&request->bytes, bytes, size);
}

void repasm_request_string(repasm_request *request, const zend_string *value) {
    add_bytes(request, ZSTR_VAL(value), ZSTR_LEN(value));
}

void repasm_request_end_strings(repasm_request *request) {
    repasm_request_integer(request, END_OF_STRINGS);
}

void repasm_request_refuse(repasm_request *request, int code, const char *reason) {
    if (!request->refused) {
        request->refused = true;
        repasm_fail_as(&request->problem, code, "%s", reason);
    }
}

static void refuse_path(repasm_request *request, int code, const char *reason, const char *path) {
    repasm_problem problem;
    repasm_fail_as(&problem, code, "%s: %s", reason, path);
    repasm_request_refuse(request, code, problem.text);
}

static bool has_open_basedir(void) {
    return PG(open_basedir) && *PG(open_basedir);
}

static void check_open_basedir(repasm_request *request, const char *absolute, const char *shown) {
    if (php_check_open_basedir_ex(absolute, false) != 0) {
        refuse_path(request, REPASM_IO, "Not within the paths that open_basedir allows", shown);
    }
}

/* Java gets the very path that was checked. An empty one stays empty, since it names no file. */
static void add_path(repasm_request *request, const zend_string *path, char absolute[MAXPATHLEN]) {
    absolute[0] = '\0';
    if (ZSTR_LEN(path) > 0) {
        if (expand_filepath(ZSTR_VAL(path), absolute)) {
            check_open_basedir(request, absolute, ZSTR_VAL(path));
        } else if (has_open_basedir() || !expand_filepath_with_mode(ZSTR_VAL(path), absolute, NULL, 0, CWD_EXPAND)) {
            absolute[0] = '\0';
        }
    }
    repasm_request_string(request, path);
    add_bytes(request, absolute, strlen(absolute));
}

void repasm_request_path(repasm_request *request, const zend_string *path) {
    char absolute[MAXPATHLEN];
    add_path(request, path, absolute);
}

void repasm_request_game_folder(repasm_request *request, const zend_string *path) {
    char folder[MAXPATHLEN];
    add_path(request, path, folder);
    if (ZSTR_LEN(path) > 0 && !*folder) {
        /* Java would take that for a wish to draw without game data. */
        refuse_path(request, REPASM_GAME_DATA, "Unable to load game data", ZSTR_VAL(path));
    }
    DIR *entries = has_open_basedir() && !request->refused ? opendir(folder) : NULL;
    if (!entries) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(entries));) {
        if (fnmatch("*.mpq", entry->d_name, FNM_CASEFOLD) == 0) {
            char archive[MAXPATHLEN + NAME_MAX + 1];
            snprintf(archive, sizeof archive, "%s/%s", folder, entry->d_name);
            check_open_basedir(request, archive, archive);
        }
    }
    closedir(entries);
}

static void fail(const repasm_request *request, int code, const char *text, size_t size, zval *result) {
    if (is_data_call(request->function)) {
        repasm_failure_throw(code, text, size);
    } else {
        repasm_failure_return(text, size, result);
    }
}

static void report(const repasm_request *request, const repasm_problem *problem, zval *result) {
    fail(request, problem->code, problem->text, strlen(problem->text), result);
}

static bool decode_body(repasm_function function, const repasm_reply *reply, zval *result, repasm_problem *problem) {
    switch (function) {
    case REPASM_REPLAY:
    case REPASM_MAP:
        return repasm_answer_array(reply->body, reply->body_size, result, problem);
    case REPASM_RENDER:
        return repasm_answer_string(reply->body, reply->body_size, result, problem);
    default:
        return repasm_reply_decode((const unsigned char *)reply->body, reply->body_size, result, problem);
    }
}

static void use_reply(const repasm_request *request, repasm_exchange *exchange, zval *result) {
    repasm_reply reply;
    if (!repasm_reply_split(exchange->reply, exchange->reply_size, &reply, &exchange->problem)) {
        report(request, &exchange->problem, result);
    } else if (reply.failure_code != 0) {
        fail(request, reply.failure_code, reply.explanation, reply.explanation_size, result);
    } else if (!decode_body(request->function, &reply, result, &exchange->problem)) {
        report(request, &exchange->problem, result);
    } else if (reply.explanation_size > 0) {
        repasm_failure_remember(reply.explanation, reply.explanation_size);
    }
}

static void take_reply(const repasm_request *request, repasm_exchange *exchange, zval *result) {
    zend_try {
        use_reply(request, exchange, result);
    }
    zend_catch {
        /* memory_limit ends the script, but not the worker. */
        free(exchange->reply);
        zend_bailout();
    }
    zend_end_try();
    free(exchange->reply);
}

void repasm_request_send(repasm_request *request, zval *result) {
    repasm_exchange exchange = {
        .java_home = repasm_setting_java_home(),
        .heap_size = repasm_setting_heap_size(),
        .request = ZSTR_VAL(request->bytes.s),
        .request_size = ZSTR_LEN(request->bytes.s),
        .content = request->content ? ZSTR_VAL(request->content) : NULL,
        .content_size = request->content ? ZSTR_LEN(request->content) : 0,
    };
    if (!request->refused) {
        repasm_jvm_exchange(&exchange);
    }
    smart_str_free(&request->bytes);
    if (exchange.reply) {
        take_reply(request, &exchange, result);
    } else {
        report(request, request->refused ? &request->problem : &exchange.problem, result);
    }
}
