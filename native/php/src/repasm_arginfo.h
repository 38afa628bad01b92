/* This is a generated file, edit the .stub.php file instead.
 * Stub hash: 1a2c889f1f979d549270b2f157d6e08290aadb38 */

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_load_replay, 0, 1, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, path, IS_STRING, 0)
ZEND_END_ARG_INFO()

#define arginfo_php_bw_load_scm arginfo_php_bw_load_replay

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_jpg_from_scm_ratio, 0, 4, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, mpq_dir, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, map_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, output_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, ratio, IS_LONG, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, quality, IS_LONG, 0, "REPASM_LOW_QUALITY")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, jpeg_quality, IS_LONG, 0, "90")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, rendering_mode, IS_LONG, 0, "RENDER_ALL")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_jpg_from_scm_dim, 0, 4, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, mpq_dir, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, map_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, output_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, max_size, IS_LONG, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, quality, IS_LONG, 0, "REPASM_LOW_QUALITY")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, jpeg_quality, IS_LONG, 0, "90")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, rendering_mode, IS_LONG, 0, "RENDER_ALL")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_jpg_from_rep_ratio, 0, 4, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, mpq_dir, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, replay_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, output_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, ratio, IS_LONG, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, quality, IS_LONG, 0, "REPASM_LOW_QUALITY")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, jpeg_quality, IS_LONG, 0, "90")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, rendering_mode, IS_LONG, 0, "RENDER_ALL")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_jpg_from_rep_dim, 0, 4, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, mpq_dir, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, replay_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, output_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, max_size, IS_LONG, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, quality, IS_LONG, 0, "REPASM_LOW_QUALITY")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, jpeg_quality, IS_LONG, 0, "90")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, rendering_mode, IS_LONG, 0, "RENDER_ALL")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_get_actions, 0, 2, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, replay_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, player_name, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, action_type, IS_LONG, 0, "REPASM_ALL_ACTIONS")
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, frequency, IS_LONG, 0, "10")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_php_bw_extract_map, 0, 2, stdClass, 0)
	ZEND_ARG_TYPE_INFO(0, replay_path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, output_path, IS_STRING, 0)
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(arginfo_stormbridge_replay, 0, 1, IS_ARRAY, 0)
	ZEND_ARG_TYPE_INFO(0, path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, include, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(arginfo_stormbridge_replay_from_string, 0, 1, IS_ARRAY, 0)
	ZEND_ARG_TYPE_INFO(0, bytes, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, include, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

#define arginfo_stormbridge_map arginfo_stormbridge_replay

#define arginfo_stormbridge_map_from_string arginfo_stormbridge_replay_from_string

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(arginfo_stormbridge_render, 0, 1, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, path, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, options, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(arginfo_stormbridge_render_from_string, 0, 1, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO(0, bytes, IS_STRING, 0)
	ZEND_ARG_TYPE_INFO_WITH_DEFAULT_VALUE(0, options, IS_ARRAY, 0, "[]")
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(arginfo_stormbridge_last_error, 0, 0, IS_STRING, 1)
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_TYPE_INFO_EX(arginfo_class_RepAsmMap___toString, 0, 0, IS_STRING, 0)
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_class_RepAsmMap___set_state, 0, 1, RepAsmMap, 0)
	ZEND_ARG_TYPE_INFO(0, properties, IS_ARRAY, 0)
ZEND_END_ARG_INFO()

ZEND_BEGIN_ARG_WITH_RETURN_OBJ_INFO_EX(arginfo_class_RepAsmPlayer___set_state, 0, 1, RepAsmPlayer, 0)
	ZEND_ARG_TYPE_INFO(0, properties, IS_ARRAY, 0)
ZEND_END_ARG_INFO()


ZEND_FUNCTION(php_bw_load_replay);
ZEND_FUNCTION(php_bw_load_scm);
ZEND_FUNCTION(php_bw_jpg_from_scm_ratio);
ZEND_FUNCTION(php_bw_jpg_from_scm_dim);
ZEND_FUNCTION(php_bw_jpg_from_rep_ratio);
ZEND_FUNCTION(php_bw_jpg_from_rep_dim);
ZEND_FUNCTION(php_bw_get_actions);
ZEND_FUNCTION(php_bw_extract_map);
ZEND_FUNCTION(stormbridge_replay);
ZEND_FUNCTION(stormbridge_replay_from_string);
ZEND_FUNCTION(stormbridge_map);
ZEND_FUNCTION(stormbridge_map_from_string);
ZEND_FUNCTION(stormbridge_render);
ZEND_FUNCTION(stormbridge_render_from_string);
ZEND_FUNCTION(stormbridge_last_error);
ZEND_METHOD(RepAsmMap, __toString);
ZEND_METHOD(RepAsmMap, __set_state);
ZEND_METHOD(RepAsmPlayer, __set_state);


static const zend_function_entry ext_functions[] = {
	ZEND_FE(php_bw_load_replay, arginfo_php_bw_load_replay)
	ZEND_FE(php_bw_load_scm, arginfo_php_bw_load_scm)
	ZEND_FE(php_bw_jpg_from_scm_ratio, arginfo_php_bw_jpg_from_scm_ratio)
	ZEND_FE(php_bw_jpg_from_scm_dim, arginfo_php_bw_jpg_from_scm_dim)
	ZEND_FE(php_bw_jpg_from_rep_ratio, arginfo_php_bw_jpg_from_rep_ratio)
	ZEND_FE(php_bw_jpg_from_rep_dim, arginfo_php_bw_jpg_from_rep_dim)
	ZEND_FE(php_bw_get_actions, arginfo_php_bw_get_actions)
	ZEND_FE(php_bw_extract_map, arginfo_php_bw_extract_map)
	ZEND_FE(stormbridge_replay, arginfo_stormbridge_replay)
	ZEND_FE(stormbridge_replay_from_string, arginfo_stormbridge_replay_from_string)
	ZEND_FE(stormbridge_map, arginfo_stormbridge_map)
	ZEND_FE(stormbridge_map_from_string, arginfo_stormbridge_map_from_string)
	ZEND_FE(stormbridge_render, arginfo_stormbridge_render)
	ZEND_FE(stormbridge_render_from_string, arginfo_stormbridge_render_from_string)
	ZEND_FE(stormbridge_last_error, arginfo_stormbridge_last_error)
	ZEND_FE_END
};


static const zend_function_entry class_RepAsmMap_methods[] = {
	ZEND_ME(RepAsmMap, __toString, arginfo_class_RepAsmMap___toString, ZEND_ACC_PUBLIC)
	ZEND_ME(RepAsmMap, __set_state, arginfo_class_RepAsmMap___set_state, ZEND_ACC_PUBLIC|ZEND_ACC_STATIC)
	ZEND_FE_END
};


static const zend_function_entry class_RepAsmPlayer_methods[] = {
	ZEND_ME(RepAsmPlayer, __set_state, arginfo_class_RepAsmPlayer___set_state, ZEND_ACC_PUBLIC|ZEND_ACC_STATIC)
	ZEND_FE_END
};


static const zend_function_entry class_StormbridgeException_methods[] = {
	ZEND_FE_END
};

static void register_repasm_symbols(int module_number)
{
	REGISTER_LONG_CONSTANT("RENDER_NOTHING", 0, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("RENDER_DOODADS", 1, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("RENDER_RESOURCES", 2, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("RENDER_STARTING_LOCATIONS", 4, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("RENDER_UNITS", 8, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("RENDER_ALL", 15, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_HIGH_QUALITY", 1, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_LOW_QUALITY", 0, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_ALL_ACTIONS", 0, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_BUILD_ACTIONS", 1, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_HOTKEY_ACTIONS", 2, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_RESEARCH_ACTIONS", 4, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_UPGRADE_ACTIONS", 8, CONST_PERSISTENT);
	REGISTER_LONG_CONSTANT("REPASM_APM", -1, CONST_PERSISTENT);
}

static zend_class_entry *register_class_RepAsmMap(zend_class_entry *class_entry_stdClass)
{
	zend_class_entry ce, *class_entry;

	INIT_CLASS_ENTRY(ce, "RepAsmMap", class_RepAsmMap_methods);
	class_entry = zend_register_internal_class_ex(&ce, class_entry_stdClass);
	class_entry->ce_flags |= ZEND_ACC_FINAL;

	return class_entry;
}

static zend_class_entry *register_class_RepAsmPlayer(zend_class_entry *class_entry_stdClass)
{
	zend_class_entry ce, *class_entry;

	INIT_CLASS_ENTRY(ce, "RepAsmPlayer", class_RepAsmPlayer_methods);
	class_entry = zend_register_internal_class_ex(&ce, class_entry_stdClass);
	class_entry->ce_flags |= ZEND_ACC_FINAL;

	return class_entry;
}

static zend_class_entry *register_class_StormbridgeException(zend_class_entry *class_entry_RuntimeException)
{
	zend_class_entry ce, *class_entry;

	INIT_CLASS_ENTRY(ce, "StormbridgeException", class_StormbridgeException_methods);
	class_entry = zend_register_internal_class_ex(&ce, class_entry_RuntimeException);
	class_entry->ce_flags |= ZEND_ACC_FINAL;

	zval const_IO_value;
	ZVAL_LONG(&const_IO_value, 1);
	zend_string *const_IO_name = zend_string_init_interned("IO", sizeof("IO") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_IO_name, &const_IO_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_IO_name);

	zval const_WRONG_KIND_value;
	ZVAL_LONG(&const_WRONG_KIND_value, 2);
	zend_string *const_WRONG_KIND_name = zend_string_init_interned("WRONG_KIND", sizeof("WRONG_KIND") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_WRONG_KIND_name, &const_WRONG_KIND_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_WRONG_KIND_name);

	zval const_TRUNCATED_value;
	ZVAL_LONG(&const_TRUNCATED_value, 3);
	zend_string *const_TRUNCATED_name = zend_string_init_interned("TRUNCATED", sizeof("TRUNCATED") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_TRUNCATED_name, &const_TRUNCATED_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_TRUNCATED_name);

	zval const_CORRUPT_value;
	ZVAL_LONG(&const_CORRUPT_value, 4);
	zend_string *const_CORRUPT_name = zend_string_init_interned("CORRUPT", sizeof("CORRUPT") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_CORRUPT_name, &const_CORRUPT_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_CORRUPT_name);

	zval const_CHECKSUM_value;
	ZVAL_LONG(&const_CHECKSUM_value, 5);
	zend_string *const_CHECKSUM_name = zend_string_init_interned("CHECKSUM", sizeof("CHECKSUM") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_CHECKSUM_name, &const_CHECKSUM_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_CHECKSUM_name);

	zval const_LIMIT_EXCEEDED_value;
	ZVAL_LONG(&const_LIMIT_EXCEEDED_value, 6);
	zend_string *const_LIMIT_EXCEEDED_name = zend_string_init_interned("LIMIT_EXCEEDED", sizeof("LIMIT_EXCEEDED") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_LIMIT_EXCEEDED_name, &const_LIMIT_EXCEEDED_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_LIMIT_EXCEEDED_name);

	zval const_GAME_DATA_value;
	ZVAL_LONG(&const_GAME_DATA_value, 7);
	zend_string *const_GAME_DATA_name = zend_string_init_interned("GAME_DATA", sizeof("GAME_DATA") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_GAME_DATA_name, &const_GAME_DATA_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_GAME_DATA_name);

	zval const_UNAVAILABLE_value;
	ZVAL_LONG(&const_UNAVAILABLE_value, 8);
	zend_string *const_UNAVAILABLE_name = zend_string_init_interned("UNAVAILABLE", sizeof("UNAVAILABLE") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_UNAVAILABLE_name, &const_UNAVAILABLE_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_UNAVAILABLE_name);

	zval const_INVALID_ARGUMENT_value;
	ZVAL_LONG(&const_INVALID_ARGUMENT_value, 9);
	zend_string *const_INVALID_ARGUMENT_name = zend_string_init_interned("INVALID_ARGUMENT", sizeof("INVALID_ARGUMENT") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_INVALID_ARGUMENT_name, &const_INVALID_ARGUMENT_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_INVALID_ARGUMENT_name);

	zval const_INTERNAL_value;
	ZVAL_LONG(&const_INTERNAL_value, 10);
	zend_string *const_INTERNAL_name = zend_string_init_interned("INTERNAL", sizeof("INTERNAL") - 1, 1);
	zend_declare_class_constant_ex(class_entry, const_INTERNAL_name, &const_INTERNAL_value, ZEND_ACC_PUBLIC, NULL);
	zend_string_release(const_INTERNAL_name);

	return class_entry;
}
