/* Finds Java, and the files that were installed with the extension. */
#ifndef REPASM_LOCATE_H
#define REPASM_LOCATE_H

#include <limits.h>

#include "problem.h"

typedef struct {
    char home[PATH_MAX];
    char library[PATH_MAX];
    /* Such as "25.0.1". */
    char release[64];
    int version;
} repasm_java;

/* Notes where the extension is, while a relative path to it still holds. */
void repasm_locate_self(void);

/* Returns the folder that holds repasm.so. */
const char *repasm_own_folder(void);

/* Checks that the jars are in the folder above. */
bool repasm_locate_jars(repasm_problem *problem);

/* Returns the jar that names all the others, once they are located. */
const char *repasm_jar(void);

/* Takes the Java in `home`, or the newest installed one if that is empty. */
bool repasm_locate_java(const char *home, repasm_java *java, repasm_problem *problem);

#endif
