// The native method of `msbn doctor`. reg.exe would do, but company policy often forbids it.
#include <jni.h>
#include <stdlib.h>
#include <windows.h>

enum { TEXT_SIZE = 2048, VALUE_SIZE = 32768 };

static const wchar_t *copy_text(JNIEnv *env, jstring text, wchar_t buffer[TEXT_SIZE]) {
  jsize length = min((*env)->GetStringLength(env, text), TEXT_SIZE - 1);
  (*env)->GetStringRegion(env, text, 0, length, buffer);
  buffer[length] = 0;
  return buffer;
}

JNIEXPORT jstring JNICALL Java_org_msbn_tools_doctor_InstalledWindows_read(JNIEnv *env, jclass, jboolean user,
                                                                           jint bits, jstring path, jstring name) {
  wchar_t buffer[TEXT_SIZE], value[VALUE_SIZE];
  REGSAM access = KEY_QUERY_VALUE | (bits == 32 ? KEY_WOW64_32KEY : KEY_WOW64_64KEY);
  HKEY root = user ? HKEY_CURRENT_USER : HKEY_LOCAL_MACHINE, key;
  if (RegOpenKeyExW(root, copy_text(env, path, buffer), 0, access, &key) != ERROR_SUCCESS)
    return NULL;
  DWORD size = sizeof value, type;
  LSTATUS status =
      RegGetValueW(key, NULL, copy_text(env, name, buffer), RRF_RT_REG_SZ | RRF_RT_REG_DWORD, &type, value, &size);
  RegCloseKey(key);
  if (status != ERROR_SUCCESS)
    return NULL;
  if (type == REG_DWORD)
    _ultow(MAKELONG(value[0], value[1]), value, 10);
  return (*env)->NewString(env, value, wcslen(value));
}
