#include "reply.h"

#include "objects.h"

enum { TAG_FALSE, TAG_TRUE, TAG_INTEGER, TAG_FLOAT, TAG_STRING, TAG_LIST, TAG_OBJECT, TAG_MAP, TAG_PLAYER, TAG_ACTIONS };
enum { MOST_NAMES = 256, MOST_ELEMENTS_AHEAD = 1024 };

typedef struct {
    zend_string *strings[MOST_NAMES];
    unsigned count;
} name_table;

typedef struct {
    const unsigned char *at;
    const unsigned char *end;
    /* Once set, everything reads as zero, which ends each loop. */
    bool broken;
    bool too_large;
    name_table property_names;
    name_table action_names;
} reader;

static zend_string *name_key;
static zend_string *time_key;
static zend_string *params_key;

void repasm_reply_startup(void) {
    name_key = zend_string_init_interned(ZEND_STRL("Name"), true);
    time_key = zend_string_init_interned(ZEND_STRL("Time"), true);
    params_key = zend_string_init_interned(ZEND_STRL("Params"), true);
}

static void read_value(reader *in, zval *value);

static void read_bytes(reader *in, void *target, size_t size) {
    in->broken |= (size_t)(in->end - in->at) < size;
    if (in->broken) {
        memset(target, 0, size);
    } else {
        memcpy(target, in->at, size);
        in->at += size;
    }
}

static uint8_t read_byte(reader *in) {
    uint8_t byte;
    read_bytes(in, &byte, sizeof byte);
    return byte;
}

/* Reads a count of things that take a byte or more each. */
static uint32_t read_count(reader *in) {
    uint32_t count;
    read_bytes(in, &count, sizeof count);
    in->broken |= count > (size_t)(in->end - in->at);
    return in->broken ? 0 : count;
}

static zend_string *read_string(reader *in) {
    uint32_t size = read_count(in);
    in->at += size;
    return zend_string_init_fast((const char *)in->at - size, size);
}

static zend_string *read_name(reader *in, name_table *names) {
    uint8_t index = read_byte(in);
    if (index == names->count) {
        /* PHP finds a property fastest when its name is the very string that the script holds. */
        names->strings[names->count++] = zend_new_interned_string(read_string(in));
    }
    in->broken |= index >= names->count;
    return in->broken ? ZSTR_EMPTY_ALLOC() : names->strings[index];
}

static void release_names(name_table *names) {
    while (names->count > 0) {
        zend_string_release(names->strings[--names->count]);
    }
}

/* Where PHP enforces memory_limit only once a function returns, going far beyond it kills the worker. */
static bool over_memory_limit(void) {
    return PG(memory_limit) > 0 && zend_memory_usage(true) > (size_t)PG(memory_limit);
}

static void read_list(reader *in, zval *list, void (*read_element)(reader *, zval *)) {
    uint32_t count = read_count(in);
    array_init_size(list, MIN(count, MOST_ELEMENTS_AHEAD));
    while (count-- > 0 && !in->broken) {
        in->too_large = in->broken = over_memory_limit();
        zval element;
        read_element(in, &element);
        zend_hash_next_index_insert_new(Z_ARRVAL_P(list), &element);
    }
}

static void read_object(reader *in, zval *object, zend_class_entry *class) {
    uint32_t count = read_count(in);
    HashTable *properties = zend_new_array(count);
    while (count-- > 0) {
        zend_string *name = read_name(in, &in->property_names);
        zval property;
        read_value(in, &property);
        zend_hash_update(properties, name, &property);
    }
    object_init_ex(object, class);
    Z_OBJ_P(object)->properties = properties;
}

static void read_action(reader *in, zval *action) {
    zval name, time, params;
    int32_t seconds;
    ZVAL_STR_COPY(&name, read_name(in, &in->action_names));
    read_bytes(in, &seconds, sizeof seconds);
    ZVAL_LONG(&time, seconds);
    ZVAL_STR(&params, read_string(in));
    /* The keys are known to differ, so they are appended with no search. */
    HashTable *properties = zend_new_array(0);
    zend_hash_real_init_mixed(properties);
    _zend_hash_append(properties, name_key, &name);
    _zend_hash_append(properties, time_key, &time);
    _zend_hash_append(properties, params_key, &params);
    ZVAL_OBJ(action, zend_objects_new(zend_standard_class_def));
    Z_OBJ_P(action)->properties = properties;
}

static void read_value(reader *in, zval *value) {
    int64_t integer;
    double real;
    switch (read_byte(in)) {
    case TAG_FALSE:
        ZVAL_FALSE(value);
        break;
    case TAG_TRUE:
        ZVAL_TRUE(value);
        break;
    case TAG_INTEGER:
        read_bytes(in, &integer, sizeof integer);
        ZVAL_LONG(value, (zend_long)integer);
        break;
    case TAG_FLOAT:
        read_bytes(in, &real, sizeof real);
        ZVAL_DOUBLE(value, real);
        break;
    case TAG_STRING:
        ZVAL_STR(value, read_string(in));
        break;
    case TAG_LIST:
        read_list(in, value, read_value);
        break;
    case TAG_ACTIONS:
        read_list(in, value, read_action);
        break;
    case TAG_OBJECT:
        read_object(in, value, zend_standard_class_def);
        break;
    case TAG_MAP:
        read_object(in, value, repasm_map_class);
        break;
    case TAG_PLAYER:
        read_object(in, value, repasm_player_class);
        break;
    default:
        in->broken = true;
        ZVAL_NULL(value);
    }
}

static bool fail_as_mismatched(repasm_problem *problem) {
    return repasm_fail(problem, "repasm.so and its jars are of different versions; run install-php");
}

bool repasm_reply_split(const unsigned char *bytes, size_t size, repasm_reply *reply, repasm_problem *problem) {
    int32_t header[2];
    if (size < sizeof header) {
        return fail_as_mismatched(problem);
    }
    memcpy(header, bytes, sizeof header);
    size -= sizeof header;
    if ((uint32_t)header[1] > size) {
        return fail_as_mismatched(problem);
    }
    reply->failure_code = header[0];
    reply->explanation = (const char *)bytes + sizeof header;
    reply->explanation_size = (uint32_t)header[1];
    reply->body = reply->explanation + reply->explanation_size;
    reply->body_size = size - reply->explanation_size;
    return true;
}

bool repasm_reply_decode(const unsigned char *bytes, size_t size, zval *result, repasm_problem *problem) {
    reader in = {.at = bytes, .end = bytes + size};
    read_value(&in, result);
    release_names(&in.property_names);
    release_names(&in.action_names);
    if (in.broken || Z_TYPE_P(result) != IS_OBJECT) {
        zval_ptr_dtor(result);
        ZVAL_NULL(result);
        return in.too_large ? repasm_fail_as(problem, REPASM_LIMIT_EXCEEDED, "The result does not fit in memory_limit")
                            : fail_as_mismatched(problem);
    }
    return true;
}
