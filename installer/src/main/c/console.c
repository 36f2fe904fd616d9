// The native methods by which the command shows text. Java writes only bytes, in a code page that lacks most letters.
#include <jni.h>
#include <windows.h>

static HANDLE stream(jboolean errors) { return GetStdHandle(errors ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE); }

JNIEXPORT jboolean JNICALL Java_org_msbn_tools_command_WindowsConsole_isConsole(JNIEnv *, jclass, jboolean errors) {
  DWORD mode;
  return GetConsoleMode(stream(errors), &mode) != 0;
}

JNIEXPORT jboolean JNICALL Java_org_msbn_tools_command_WindowsConsole_show(JNIEnv *env, jclass, jboolean errors,
                                                                           jstring text) {
  const jchar *characters = (*env)->GetStringChars(env, text, NULL);
  if (!characters)
    return JNI_FALSE;
  DWORD length = (*env)->GetStringLength(env, text), done = 0, written;
  while (done < length && WriteConsoleW(stream(errors), characters + done, length - done, &written, NULL) && written)
    done += written;
  (*env)->ReleaseStringChars(env, text, characters);
  return done == length;
}
