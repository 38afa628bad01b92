#include "jvm.h"

#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>

#include "crash.h"
#include "launch.h"
#include "trim.h"

enum { SPARE_STACK = 512 << 10, HELPER_STACK = 2 << 20 };

static const char BRIDGE_CLASS[] = "io/stormbridge/server/php/extension/PhpBridge";

static bool launched;
static repasm_java java;
static repasm_jvm_size jvm_size;
static repasm_problem launch_problem;
static JavaVM *vm;
static pthread_key_t attachment;
static jclass bridge_class;
static jmethodID bridge_call;
static bool forked;

/* The JVM's threads do not come along in a fork, and any call might wait for one of them. */
static bool check_not_forked(repasm_problem *problem) {
    return !forked ||
           repasm_fail(problem, "This process was forked after RepASM's first use; fork before the first call");
}

static void note_fork(void) {
    forked = true;
}

static void detach(void *env) {
    (void)env;
    if (!forked) {
        (*vm)->DetachCurrentThread(vm);
    }
}

static bool plan_launch(const char *java_home, const char *heap_size, repasm_problem *problem) {
    return repasm_locate_jars(problem) && repasm_locate_java(java_home, &java, problem) &&
           repasm_preflight(heap_size, &jvm_size, problem);
}

/* The checks before a launch are made again at each call until they pass; a failed launch cannot be repeated. */
static bool start(repasm_exchange *exchange) {
    if (!launched) {
        if (!plan_launch(exchange->java_home, exchange->heap_size, &exchange->problem)) {
            return false;
        }
        launched = true;
        repasm_trim_eagerly();
        if (jvm_size.address_space_is_limited) {
            repasm_trim_share_one_arena();
        }
        pthread_atfork(NULL, NULL, note_fork);
        pthread_key_create(&attachment, detach);
        vm = repasm_launch(&java, &jvm_size, &launch_problem);
    }
    return vm || repasm_fail(&exchange->problem, "%s", launch_problem.text);
}

static JNIEnv *attach(repasm_problem *problem) {
    void *env = pthread_getspecific(attachment);
    if (!env) {
        if ((*vm)->AttachCurrentThreadAsDaemon(vm, &env, NULL) != JNI_OK) {
            repasm_fail(problem, "Java refused this thread; raise repasm.heap_size");
            return NULL;
        }
        pthread_setspecific(attachment, env);
    }
    return env;
}

static bool find_bridge(JNIEnv *env, repasm_problem *problem) {
    if (!bridge_call) {
        jclass local = (*env)->FindClass(env, BRIDGE_CLASS);
        bridge_class = local ? (*env)->NewGlobalRef(env, local) : NULL;
        bridge_call = bridge_class ? (*env)->GetStaticMethodID(env, bridge_class, "call", "([B[B)[B") : NULL;
        (*env)->ExceptionClear(env);
        (*env)->DeleteLocalRef(env, local);
    }
    return bridge_call ||
           repasm_fail(problem, "Stormbridge's jars in %s/.. cannot be loaded; run install-php", repasm_own_folder());
}

/* Returns NULL if Java has no room for the bytes. */
static jbyteArray copy_to_java(JNIEnv *env, const char *bytes, size_t size) {
    jbyteArray array = size <= INT32_MAX ? (*env)->NewByteArray(env, (jsize)size) : NULL;
    if (array) {
        (*env)->SetByteArrayRegion(env, array, 0, (jsize)size, (const jbyte *)bytes);
    }
    return array;
}

static jbyteArray call_bridge(JNIEnv *env, const repasm_exchange *exchange) {
    jbyteArray request = copy_to_java(env, exchange->request, exchange->request_size);
    jbyteArray content = NULL, reply = NULL;
    if (request && exchange->content) {
        content = copy_to_java(env, exchange->content, exchange->content_size);
    }
    if (request && (content || !exchange->content)) {
        reply = (*env)->CallStaticObjectMethod(env, bridge_class, bridge_call, request, content);
    }
    (*env)->DeleteLocalRef(env, request);
    (*env)->DeleteLocalRef(env, content);
    return reply;
}

static void *exchange_on_this_thread(void *argument) {
    repasm_exchange *exchange = argument;
    JNIEnv *env = attach(&exchange->problem);
    if (!env || !find_bridge(env, &exchange->problem)) {
        return NULL;
    }
    jbyteArray reply = call_bridge(env, exchange);
    if ((*env)->ExceptionCheck(env) || !reply) {
        /* The bridge reports whatever is thrown, unless there is no room even for that. */
        (*env)->ExceptionClear(env);
        repasm_fail_as(&exchange->problem, REPASM_LIMIT_EXCEEDED, "Java is out of memory; raise %s",
                       jvm_size.heap_is_reduced ? "ulimit -v" : "repasm.heap_size");
        return NULL;
    }
    jsize size = (*env)->GetArrayLength(env, reply);
    exchange->reply_size = (size_t)size;
    exchange->reply = malloc(exchange->reply_size + 1);
    if (exchange->reply) {
        (*env)->GetByteArrayRegion(env, reply, 0, size, (jbyte *)exchange->reply);
        exchange->reply[size] = '\0';
    } else {
        repasm_fail_as(&exchange->problem, REPASM_LIMIT_EXCEEDED, "Out of memory");
    }
    (*env)->DeleteLocalRef(env, reply);
    return NULL;
}

static void exchange_on_helper_thread(repasm_exchange *exchange) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, HELPER_STACK);
    if (pthread_create(&thread, &attributes, exchange_on_this_thread, exchange) == 0) {
        pthread_join(thread, NULL);
    } else {
        repasm_fail(&exchange->problem, "No thread can be created for Java");
    }
    pthread_attr_destroy(&attributes);
}

/* Java runs only on a thread's own stack, with room to spare. A Fiber has another. */
static bool stack_suits_java(void) {
    static _Thread_local void *lowest;
    static _Thread_local size_t size;
    pthread_attr_t attributes;
    if (!lowest && pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstack(&attributes, &lowest, &size);
        pthread_attr_destroy(&attributes);
    }
    uintptr_t room = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)lowest;
    return room > SPARE_STACK && room < size;
}

/*
 * PHP's handlers, for max_execution_time and php-fpm's reload among others, must run on PHP's thread. A thread inherits
 * the mask of the one that starts it, so signals wait while Java runs. Faults stay open, since the JVM works by them.
 */
static void block_signals(sigset_t *old) {
    sigset_t blocked;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    sigdelset(&blocked, SIGFPE);
    sigdelset(&blocked, SIGILL);
    sigdelset(&blocked, SIGTRAP);
    pthread_sigmask(SIG_SETMASK, &blocked, old);
}

void repasm_jvm_exchange(repasm_exchange *exchange) {
    if (!check_not_forked(&exchange->problem)) {
        return;
    }
    sigset_t old;
    block_signals(&old);
    int output = repasm_crash_divert_output();
    if (start(exchange) && repasm_preflight_call(&jvm_size, &exchange->problem)) {
        repasm_crash_renew_folder();
        if (stack_suits_java() && !jvm_size.needs_helper_thread) {
            exchange_on_this_thread(exchange);
        } else {
            exchange_on_helper_thread(exchange);
        }
    }
    repasm_crash_restore_output(output);
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    repasm_trim_now_and_then();
}

bool repasm_jvm_describe(const char *java_home, const char *heap_size, repasm_jvm_status *status,
                         repasm_problem *problem) {
    *status = (repasm_jvm_status){.java = &java, .size = &jvm_size, .running = vm != NULL};
    if (!launched) {
        return plan_launch(java_home, heap_size, problem);
    }
    return check_not_forked(problem) && (vm || repasm_fail(problem, "%s", launch_problem.text));
}
