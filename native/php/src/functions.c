/* RepASM's eight functions: each parses its arguments, and sends them to Java in one request. */
#include "request.h"

enum { DEFAULT_JPEG_QUALITY = 90, DEFAULT_RENDERING_MODE = 15, DEFAULT_FREQUENCY = 10 };

static void load(INTERNAL_FUNCTION_PARAMETERS, repasm_function function) {
    zend_string *path;
    if (zend_parse_parameters(ZEND_NUM_ARGS(), "P", &path) == FAILURE) {
        RETURN_THROWS();
    }
    repasm_request request;
    repasm_request_begin(&request, function);
    repasm_request_path(&request, path);
    repasm_request_send(&request, return_value);
}

static void draw(INTERNAL_FUNCTION_PARAMETERS, repasm_function function) {
    zend_string *mpq_dir, *input, *output;
    zend_long size, quality = 0, jpeg_quality = DEFAULT_JPEG_QUALITY, rendering_mode = DEFAULT_RENDERING_MODE;
    if (zend_parse_parameters(ZEND_NUM_ARGS(), "PPPl|lll", &mpq_dir, &input, &output, &size, &quality, &jpeg_quality,
                              &rendering_mode) == FAILURE) {
        RETURN_THROWS();
    }
    repasm_request request;
    repasm_request_begin(&request, function);
    repasm_request_path(&request, input);
    repasm_request_game_folder(&request, mpq_dir);
    repasm_request_path(&request, output);
    repasm_request_integer(&request, size);
    repasm_request_integer(&request, quality);
    repasm_request_integer(&request, jpeg_quality);
    repasm_request_integer(&request, rendering_mode);
    repasm_request_send(&request, return_value);
}

PHP_FUNCTION(php_bw_load_replay) {
    load(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_LOAD_REPLAY);
}

PHP_FUNCTION(php_bw_load_scm) {
    load(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_LOAD_SCM);
}

PHP_FUNCTION(php_bw_jpg_from_scm_ratio) {
    draw(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_JPG_FROM_SCM_RATIO);
}

PHP_FUNCTION(php_bw_jpg_from_scm_dim) {
    draw(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_JPG_FROM_SCM_DIM);
}

PHP_FUNCTION(php_bw_jpg_from_rep_ratio) {
    draw(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_JPG_FROM_REP_RATIO);
}

PHP_FUNCTION(php_bw_jpg_from_rep_dim) {
    draw(INTERNAL_FUNCTION_PARAM_PASSTHRU, REPASM_JPG_FROM_REP_DIM);
}

PHP_FUNCTION(php_bw_get_actions) {
    zend_string *path, *player_name;
    zend_long action_type = 0, frequency = DEFAULT_FREQUENCY;
    if (zend_parse_parameters(ZEND_NUM_ARGS(), "PS|ll", &path, &player_name, &action_type, &frequency) == FAILURE) {
        RETURN_THROWS();
    }
    repasm_request request;
    repasm_request_begin(&request, REPASM_GET_ACTIONS);
    repasm_request_path(&request, path);
    repasm_request_string(&request, player_name);
    repasm_request_integer(&request, action_type);
    repasm_request_integer(&request, frequency);
    repasm_request_send(&request, return_value);
}

PHP_FUNCTION(php_bw_extract_map) {
    zend_string *path, *output;
    if (zend_parse_parameters(ZEND_NUM_ARGS(), "PP", &path, &output) == FAILURE) {
        RETURN_THROWS();
    }
    repasm_request request;
    repasm_request_begin(&request, REPASM_EXTRACT_MAP);
    repasm_request_path(&request, path);
    repasm_request_path(&request, output);
    repasm_request_send(&request, return_value);
}
