/* This is a generated file, edit the .stub.php file instead.
 * Stub hash: a37125ac174cfd331d2ede7c602c510a1460f3b8 */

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
