/* A call on its way to Java. PhpRequest.java describes the format. */
#ifndef REPASM_REQUEST_H
#define REPASM_REQUEST_H

#include <php.h>
#include <zend_smart_str.h>

#include "problem.h"

/* In the order of PhpRequest.Function. */
typedef enum {
    REPASM_LOAD_REPLAY,
    REPASM_LOAD_SCM,
    REPASM_JPG_FROM_SCM_RATIO,
    REPASM_JPG_FROM_SCM_DIM,
    REPASM_JPG_FROM_REP_RATIO,
    REPASM_JPG_FROM_REP_DIM,
    REPASM_GET_ACTIONS,
    REPASM_EXTRACT_MAP,
    /* The stormbridge_* functions start here. */
    REPASM_REPLAY,
    REPASM_MAP,
    REPASM_RENDER,
} repasm_function;

typedef struct {
    repasm_function function;
    smart_str bytes;
    /* The input of a _from_string function. It goes beside the request, so that PHP needs no memory for a copy. */
    const zend_string *content;
    bool refused;
    repasm_problem problem;
} repasm_request;

void repasm_request_begin(repasm_request *request, repasm_function function);
void repasm_request_integer(repasm_request *request, zend_long value);
void repasm_request_string(repasm_request *request, const zend_string *value);
/* Ends a list of strings. */
void repasm_request_end_strings(repasm_request *request);

/* Keeps the request from being sent. If this is called more than once, the first reason is the one reported. */
void repasm_request_refuse(repasm_request *request, int code, const char *reason);

/* Adds a path, relative to the script's working directory. The request is refused if open_basedir forbids it. */
void repasm_request_path(repasm_request *request, const zend_string *path);
/* Adds a folder of game data in the same way. Its archives may be links, so each is checked as well. */
void repasm_request_game_folder(repasm_request *request, const zend_string *path);

/* Frees the request. The result is Java's answer. A failure is an ErrorCode, or for stormbridge_* an exception. */
void repasm_request_send(repasm_request *request, zval *result);

#endif
