#include "objects.h"

zend_class_entry *repasm_map_class;
zend_class_entry *repasm_player_class;

static zend_object_handlers player_handlers;
static zend_string *x_name;
static zend_string *y_name;

ZEND_METHOD(RepAsmMap, __toString) {
    ZEND_PARSE_PARAMETERS_NONE();
    zval unused;
    RETURN_STR(zval_get_string(zend_read_property(NULL, Z_OBJ_P(ZEND_THIS), ZEND_STRL("Name"), true, &unused)));
}

/* What var_export prints for an object is a call of this method. */
static void set_state(INTERNAL_FUNCTION_PARAMETERS, zend_class_entry *class) {
    HashTable *properties;
    if (zend_parse_parameters(ZEND_NUM_ARGS(), "h", &properties) == FAILURE) {
        RETURN_THROWS();
    }
    object_init_ex(return_value, class);
    zend_ulong index;
    zend_string *key;
    zval *value;
    ZEND_HASH_FOREACH_KEY_VAL(properties, index, key, value) {
        zend_string *name = key ? zend_string_copy(key) : zend_long_to_str((zend_long)index);
        ZVAL_DEREF(value);
        zend_update_property_ex(class, Z_OBJ_P(return_value), name, value);
        zend_string_release(name);
    }
    ZEND_HASH_FOREACH_END();
}

ZEND_METHOD(RepAsmMap, __set_state) {
    set_state(INTERNAL_FUNCTION_PARAM_PASSTHRU, repasm_map_class);
}

ZEND_METHOD(RepAsmPlayer, __set_state) {
    set_state(INTERNAL_FUNCTION_PARAM_PASSTHRU, repasm_player_class);
}

/* The old spellings are no properties of their own, so foreach and json_encode show what RepASM 4 shows. */
static void translate(zend_object *player, zend_string **name, void ***cache_slot) {
    zend_string *current = zend_string_equals_literal(*name, "normXpos")   ? x_name
                           : zend_string_equals_literal(*name, "normYpos") ? y_name
                                                                           : NULL;
    if (current && !zend_hash_exists(zend_std_get_properties(player), *name)) {
        *name = current;
        *cache_slot = NULL;
    }
}

static zval *read_property(zend_object *player, zend_string *name, int type, void **cache_slot, zval *scratch) {
    translate(player, &name, &cache_slot);
    return zend_std_read_property(player, name, type, cache_slot, scratch);
}

static zval *property_address(zend_object *player, zend_string *name, int type, void **cache_slot) {
    translate(player, &name, &cache_slot);
    return zend_std_get_property_ptr_ptr(player, name, type, cache_slot);
}

static int has_property(zend_object *player, zend_string *name, int check, void **cache_slot) {
    translate(player, &name, &cache_slot);
    return zend_std_has_property(player, name, check, cache_slot);
}

static zend_object *create_player(zend_class_entry *class) {
    zend_object *player = zend_objects_new(class);
    player->handlers = &player_handlers;
    return player;
}

static zend_object *clone_player(zend_object *original) {
    zend_object *copy = create_player(original->ce);
    zend_objects_clone_members(copy, original);
    return copy;
}

void repasm_objects_adopt(zend_class_entry *map_class, zend_class_entry *player_class) {
    repasm_map_class = map_class;
    repasm_player_class = player_class;
    x_name = zend_string_init_interned(ZEND_STRL("NormXpos"), true);
    y_name = zend_string_init_interned(ZEND_STRL("NormYpos"), true);
    player_class->create_object = create_player;
    player_handlers = std_object_handlers;
    player_handlers.read_property = read_property;
    player_handlers.get_property_ptr_ptr = property_address;
    player_handlers.has_property = has_property;
    player_handlers.clone_obj = clone_player;
}
