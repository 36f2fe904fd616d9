// The native methods of Native.java.
#pragma once
#include <jni.h>

#include "jvm/jvm.h"

bool natives_register(JNIEnv *env, jclass natives, const JvmRole *role);
