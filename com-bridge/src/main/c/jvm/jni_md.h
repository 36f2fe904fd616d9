// The platform half of jni.h for 64-bit Windows, so that any JDK's jni.h serves in a cross-build.
#pragma once

#define JNIEXPORT __declspec(dllexport)
#define JNIIMPORT __declspec(dllimport)
#define JNICALL

typedef int jint;
typedef long long jlong;
typedef signed char jbyte;
