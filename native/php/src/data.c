/* The stormbridge_* functions. Java checks the words in $include and $options, except for game_data. */
#include "request.h"

#include <ext/standard/php_string.h>

/* Parses the arguments. The first is a path, unless it is the file's content. */
static bool parse(zend_execute_data *execute_data, bool is_content, zend_string **input, HashTable **array) {
    *array = (HashTable *)&zend_empty_array;
    return zend_parse_parameters(ZEND_NUM_ARGS(), is_content ? "S|h" : "P|h", input, array) == SUCCESS;
}

static void add_input(repasm_request *request, const zend_string *input, bool is_content) {
    if (is_content) {
        request->content = input;
    } else {
        repasm_request_path(request, input);
    }
}

static void add_include(repasm_request *request, HashTable *include) {
    zval *word;
    ZEND_HASH_FOREACH_VAL(include, word) {
        ZVAL_DEREF(word);
        if (Z_TYPE_P(word) == IS_STRING) {
            repasm_request_string(request, Z_STR_P(word));
        } else {
            repasm_request_refuse(request, REPASM_INVALID_ARGUMENT, "$include must hold only strings");
        }
    }
    ZEND_HASH_FOREACH_END();
    repasm_request_end_strings(request);
}

static void report(INTERNAL_FUNCTION_PARAMETERS, repasm_function function, bool is_content) {
    zend_string *input;
    HashTable *include;
    if (!parse(execute_data, is_content, &input, &include)) {
        RETURN_THROWS();
    }
    repasm_request request;
    repasm_request_begin(&request, function);
    add_include(&request, include);
    add_input(&request, input, is_content);
    repasm_request_send(&request, return_value);
}

/* Joins the strings with commas, as the command line writes a list. Returns NULL if one of them is no string. */
static zend_string *list_text(HashTable *words) {
    zval *word;
    ZEND_HASH_FOREACH_VAL(words, word) {
        ZVAL_DEREF(word);
        if (Z_TYPE_P(word) != IS_STRING) {
            return NULL;
        }
    }
    ZEND_HASH_FOREACH_END();
    zval text;
    php_implode(ZSTR_CHAR(','), words, &text);
    return Z_STR(text);
}

/* Returns an option's value as text, or NULL if it is null or of a wrong type. */
static zend_string *option_text(repasm_request *request, zval *value) {
    ZVAL_DEREF(value);
    switch (Z_TYPE_P(value)) {
    case IS_NULL:
        return NULL;
    case IS_TRUE:
        return zend_string_init(ZEND_STRL("true"), false);
    case IS_FALSE:
        return zend_string_init(ZEND_STRL("false"), false);
    case IS_STRING:
    case IS_LONG:
        return zval_get_string(value);
    default:
        break;
    }
    zend_string *list = Z_TYPE_P(value) == IS_ARRAY ? list_text(Z_ARRVAL_P(value)) : NULL;
    if (list == NULL) {
        repasm_request_refuse(request, REPASM_INVALID_ARGUMENT,
                              "$options must hold only strings, integers, booleans and lists of strings");
    }
    return list;
}

/* Adds each option's name and value. Returns game_data instead of adding it, because that is a path. */
static zend_string *add_options(repasm_request *request, HashTable *options) {
    zend_string *game_folder = ZSTR_EMPTY_ALLOC();
    zend_ulong index;
    zend_string *key;
    zval *value;
    ZEND_HASH_FOREACH_KEY_VAL(options, index, key, value) {
        zend_string *text = option_text(request, value);
        if (text && key && zend_string_equals_literal(key, "game_data")) {
            game_folder = text;
        } else if (text) {
            zend_string *name = key ? zend_string_copy(key) : zend_long_to_str((zend_long)index);
            repasm_request_string(request, name);
            repasm_request_string(request, text);
            zend_string_release(name);
            zend_string_release(text);
        }
    }
    ZEND_HASH_FOREACH_END();
    repasm_request_end_strings(request);
    return game_folder;
}

static void render(INTERNAL_FUNCTION_PARAMETERS, bool is_content) {
    zend_string *input;
    HashTable *options;
    if (!parse(execute_data, is_content, &input, &options)) {
        RETURN_THROWS();
    }
    repasm_request request;
    repasm_request_begin(&request, REPASM_RENDER);
    zend_string *game_folder = add_options(&request, options);
    if (strlen(ZSTR_VAL(game_folder)) != ZSTR_LEN(game_folder)) {
        repasm_request_refuse(&request, REPASM_INVALID_ARGUMENT, "game_data must not contain any null bytes");
    }
    add_input(&request, input, is_content);
    repasm_request_game_folder(&request, game_folder);
    zend_string_release(game_folder);
    repasm_request_send(&request, return_value);
}

PHP_FUNCTION(stormbridge_replay) {
    report(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_REPLAY, false);
}

PHP_FUNCTION(stormbridge_replay_from_string) {
    report(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_REPLAY, true);
}

PHP_FUNCTION(stormbridge_map) {
    report(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_MAP, false);
}

PHP_FUNCTION(stormbridge_map_from_string) {
    report(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_MAP, true);
}

PHP_FUNCTION(stormbridge_render) {
    render(INTERNAL_FUNCTION_PARAM_PASSTHRU, false);
}

PHP_FUNCTION(stormbridge_render_from_string) {
    render(INTERNAL_FUNCTION_PARAM_PASSTHRU, true);
}
