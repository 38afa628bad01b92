#include "locate.h"

#include <dlfcn.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OLDEST_JAVA = 17 };

static char own_folder[PATH_MAX];
static char jar[PATH_MAX];

void repasm_locate_self(void) {
    Dl_info self;
    if (dladdr(own_folder, &self) && realpath(self.dli_fname, own_folder)) {
        *strrchr(own_folder, '/') = '\0';
    }
}

const char *repasm_own_folder(void) {
    return own_folder;
}

const char *repasm_jar(void) {
    return jar;
}

static bool join(char path[PATH_MAX], const char *folder, const char *name) {
    return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
}

static bool read_release(const char *home, repasm_java *java) {
    char path[PATH_MAX];
    FILE *file = join(path, home, "release") ? fopen(path, "re") : NULL;
    if (!file) {
        return false;
    }
    char line[256];
    bool found = false;
    while (!found && fgets(line, sizeof line, file)) {
        found = sscanf(line, "JAVA_VERSION=\"%63[^\"]", java->release) == 1;
    }
    fclose(file);
    java->version = found ? atoi(java->release) : 0;
    return found;
}

static void keep_if_newer(const char *home, repasm_java *best) {
    repasm_java java;
    if (home && *home && read_release(home, &java) && java.version > best->version &&
        join(java.library, home, "lib/server/libjvm.so") && access(java.library, R_OK) == 0) {
        snprintf(java.home, sizeof java.home, "%s", home);
        *best = java;
    }
}

static void search(const char *pattern, repasm_java *best) {
    glob_t homes;
    if (glob(pattern, 0, NULL, &homes) == 0) {
        for (size_t i = 0; i < homes.gl_pathc; i++) {
            keep_if_newer(homes.gl_pathv[i], best);
        }
    }
    globfree(&homes);
}

bool repasm_locate_jars(repasm_problem *problem) {
    return (join(jar, own_folder, "../stormbridge.jar") && access(jar, R_OK) == 0) ||
           repasm_fail(problem, "repasm.so was copied to %s without its jars; install it with install-php", own_folder);
}

bool repasm_locate_java(const char *home, repasm_java *java, repasm_problem *problem) {
    java->version = 0;
    if (*home) {
        errno = 0;
        keep_if_newer(home, java);
        if (java->version == 0 && errno == EACCES) {
            return repasm_fail(problem, "The user that runs PHP may not read the Java in %s; correct repasm.java_home",
                               home);
        }
        return java->version >= OLDEST_JAVA ||
               repasm_fail(problem, "No Java %d or later in %s; correct repasm.java_home", OLDEST_JAVA, home);
    }
    keep_if_newer(getenv("JAVA_HOME"), java);
    search("/usr/lib/jvm/*", java);
    search("/opt/java/*", java);
    return java->version >= OLDEST_JAVA ||
           repasm_fail(problem, "No Java %d or later found; install one, or set repasm.java_home", OLDEST_JAVA);
}
