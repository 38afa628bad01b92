#include "answer.h"

#include <ext/json/php_json.h>

/* What decoded JSON takes besides its text, a little more than was measured. MemoryLimit.php has the same figures. */
enum { BYTES_PER_TABLE = 450, BYTES_PER_MEMBER = 32 };

/* Passing memory_limit ends the script, so the room is checked beforehand. PHP takes memory in whole chunks. */
static bool check_room(size_t needed, repasm_problem *problem) {
    return PG(memory_limit) <= 0 ||
           zend_memory_usage(false) + needed + ZEND_MM_CHUNK_SIZE <= (size_t)PG(memory_limit) ||
           repasm_fail_as(problem, REPASM_LIMIT_EXCEEDED, "The result does not fit in memory_limit");
}

static size_t estimate_decoded_size(const char *json, size_t size) {
    size_t tables = 0, members = 0;
    for (size_t i = 0; i < size; i++) {
        tables += json[i] == '{' || json[i] == '[';
        members += json[i] == ',';
    }
    return 2 * size + BYTES_PER_TABLE * tables + BYTES_PER_MEMBER * members;
}

bool repasm_answer_array(const char *json, size_t size, zval *result, repasm_problem *problem) {
    if (!check_room(estimate_decoded_size(json, size), problem)) {
        return false;
    }
    /* With this flag a failure is an exception, and json_last_error stays as the script left it. */
    return php_json_decode_ex(result, json, size, PHP_JSON_OBJECT_AS_ARRAY | PHP_JSON_THROW_ON_ERROR,
                              PHP_JSON_PARSER_DEFAULT_DEPTH) == SUCCESS ||
           repasm_fail_as(problem, REPASM_INTERNAL, "The answer is no JSON");
}

bool repasm_answer_string(const char *bytes, size_t size, zval *result, repasm_problem *problem) {
    if (!check_room(size, problem)) {
        return false;
    }
    ZVAL_STRINGL(result, bytes, size);
    return true;
}
