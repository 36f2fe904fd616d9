// Connects a running JVM to the loader: finds our classes, binds their native methods and starts the server.
#pragma once
#include <jni.h>

#include "jvm/jvm.h"

// `joined` tells that the JVM is the host's. Fails if that one is too old, or refuses native access.
bool bootstrap(JavaVM *vm, JNIEnv *env, const JvmRole *role, bool joined);
