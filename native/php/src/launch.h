/* Starts a JVM inside a process that is not Java's own, and leaves that process as it was. */
#ifndef REPASM_LAUNCH_H
#define REPASM_LAUNCH_H

#include <jni.h>

#include "locate.h"
#include "preflight.h"

/* A process can try this only once. The caller has blocked signals, and the JVM's threads inherit that. */
JavaVM *repasm_launch(const repasm_java *java, const repasm_jvm_size *size, repasm_problem *problem);

#endif
