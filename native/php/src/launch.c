#include "launch.h"

#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "crash.h"

enum { FIRST_WITH_AOT_CACHE = 25 };
enum { MOST_OPTIONS = 16, LAUNCH_STACK = 2 << 20 };

/* Static, because the JVM's hooks take no argument. */
static struct {
    jint (*create)(JavaVM **, void **, void *);
    JavaVMOption options[MOST_OPTIONS];
    int option_count;
    JavaVM *vm;
    char printed[512];
    sem_t finished;
    atomic_bool running;
} launch;

/* The JVM prints to standard output, which is the page. */
static jint JNICALL on_print(FILE *stream, const char *format, va_list arguments) {
    (void)stream;
    if (launch.running) {
        return vfprintf(stderr, format, arguments);
    }
    size_t used = strlen(launch.printed);
    return vsnprintf(launch.printed + used, sizeof launch.printed - used, format, arguments);
}

/* A JVM that fails to start ends the process when this hook returns, so its thread stays here for good. */
static void JNICALL on_abort(void) {
    if (!launch.running) {
        sem_post(&launch.finished);
        for (;;) {
            pause();
        }
    }
}

static void JNICALL on_exit_call(jint status) {
    (void)status;
    on_abort();
}

__attribute__((format(printf, 2, 3))) static bool add_option(void *hook, const char *format, ...) {
    JavaVMOption *option = &launch.options[launch.option_count++];
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&option->optionString, format, arguments);
    va_end(arguments);
    option->extraInfo = hook;
    return length >= 0;
}

/*
 * prepare-jvm names the archive after the Java and the jars that it serves. Given one that does not fit, Java would go
 * without its own as well.
 */
static bool add_class_archive(const repasm_java *java) {
    struct stat jar;
    char *archive;
    if (stat(repasm_jar(), &jar) != 0 ||
        asprintf(&archive, "%s/classes-%s-%lld", repasm_own_folder(), java->release, (long long)jar.st_mtime) < 0) {
        return true;
    }
    const char *option = java->version >= FIRST_WITH_AOT_CACHE ? "AOTCache" : "SharedArchiveFile";
    bool added = access(archive, R_OK) != 0 || add_option(NULL, "-XX:%s=%s", option, archive);
    free(archive);
    return added;
}

static bool add_crash_options(void) {
    if (!repasm_crash_prepare()) {
        return add_option(NULL, "-XX:+SuppressFatalErrorMessage");
    }
    return add_option(NULL, "-XX:ErrorFile=%s/hs_err_pid%%p.log", repasm_crash_folder()) &&
           add_option(NULL, "-XX:ReplayDataFile=%s/replay_pid%%p.log", repasm_crash_folder());
}

/* PhpBridge reads the property, to give the right advice when the heap runs out. */
static bool add_size_options(const repasm_jvm_size *size) {
    return add_option(NULL, "-Xmx%s", size->heap_size) && add_option(NULL, "-Xss%luk", size->stack_kib) &&
           (!size->heap_is_reduced || add_option(NULL, "-Drepasm.heapIsReduced=true"));
}

static bool add_options(const repasm_java *java, const repasm_jvm_size *size) {
    const char *folder = repasm_own_folder();
    return add_option((void *)on_print, "vfprintf") && add_option((void *)on_abort, "abort") &&
           add_option((void *)on_exit_call, "exit") && add_option(NULL, "-XX:VMOptionsFile=%s/jvm.options", folder) &&
           add_option(NULL, "-Djava.class.path=%s", repasm_jar()) && add_size_options(size) &&
           add_crash_options() && add_class_archive(java);
}

static void *create_vm(void *unused) {
    JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .nOptions = launch.option_count, .options = launch.options};
    JavaVM *vm;
    void *env;
    if (launch.create(&vm, &env, &arguments) == JNI_OK) {
        (*vm)->DetachCurrentThread(vm);
        launch.vm = vm;
        launch.running = true;
    }
    sem_post(&launch.finished);
    return unused;
}

static void create_vm_on_own_thread(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    sem_init(&launch.finished, 0, 0);
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, LAUNCH_STACK);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    if (pthread_create(&thread, &attributes, create_vm, NULL) == 0) {
        while (sem_wait(&launch.finished) != 0) {
        }
    } else {
        strcpy(launch.printed, "no thread can be created");
    }
    pthread_attr_destroy(&attributes);
}

static char *copy_of(const char *text) {
    return text ? strdup(text) : NULL;
}

/* Sets a variable, and returns what restore_variable needs. */
static char *override_variable(const char *name, const char *value) {
    char *old = copy_of(getenv(name));
    setenv(name, value, true);
    return old;
}

static void restore_variable(const char *name, char *old) {
    if (old) {
        setenv(name, old, true);
    } else {
        unsetenv(name);
    }
    free(old);
}

/*
 * The JVM sets the process's locale from the environment, and takes SIGUSR2 unless it is given another signal. It gets
 * a locale in which it can be installed under any folder name, and PHP gets its own back. The environment and the
 * locale belong to the whole process, which is why the extension refuses a thread-safe (ZTS) PHP.
 */
static void create_vm_without_side_effects(void) {
    char signal_number[16];
    snprintf(signal_number, sizeof signal_number, "%d", SIGRTMAX - 3);
    char *old_locale = copy_of(setlocale(LC_ALL, NULL));
    char *old_lc_all = override_variable("LC_ALL", "C.UTF-8");
    char *old_signal = override_variable("_JAVA_SR_SIGNUM", signal_number);
    create_vm_on_own_thread();
    restore_variable("_JAVA_SR_SIGNUM", old_signal);
    restore_variable("LC_ALL", old_lc_all);
    setlocale(LC_ALL, old_locale);
    free(old_locale);
}

static const char *printed_on_one_line(void) {
    size_t length = strlen(launch.printed);
    while (length > 0 && launch.printed[length - 1] == '\n') {
        launch.printed[--length] = '\0';
    }
    for (char *end = launch.printed; (end = strchr(end, '\n'));) {
        *end = ' ';
    }
    return launch.printed;
}

JavaVM *repasm_launch(const repasm_java *java, const repasm_jvm_size *size, repasm_problem *problem) {
    void *library = dlopen(java->library, RTLD_NOW | RTLD_GLOBAL);
    void *create = library ? dlsym(library, "JNI_CreateJavaVM") : NULL;
    if (!create) {
        repasm_fail(problem, "Java cannot be loaded: %s; check repasm.java_home", dlerror());
        return NULL;
    }
    if (!add_options(java, size)) {
        repasm_fail(problem, "Java cannot start: out of memory");
        return NULL;
    }
    launch.create = create;
    create_vm_without_side_effects();
    if (!launch.vm) {
        repasm_fail(problem, "Java cannot start with repasm.heap_size=%s: %s", size->heap_size, printed_on_one_line());
    }
    return launch.vm;
}
