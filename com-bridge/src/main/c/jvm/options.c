#include "jvm/options.h"

#include <string.h>

#include "common/home.h"

static const char *const CONSTANT_OPTIONS[] = {
    "-XX:+UseSerialGC", // starts soonest, and keeps no threads busy in the host
    "-XX:MaxRAMPercentage=50",
    "-XX:+UseCompressedOops",  // as in the cache; this caps the heap near 30 GB
    "-XX:+VerifySharedSpaces", // a damaged cache is ignored, where it would crash the host
    "-Xms48m",
    "-Xrs", // console events are the host's
    "-XX:+DisableAttachMechanism",
    "-XX:-UsePerfData",
    "-XX:-CreateCoredumpOnCrash",
    "-XX:ErrorLogTimeout=0", // else a JVM that crashed while starting would end the host two minutes later
    "-XX:-PrintWarnings",
    "-Xlog:disable",
    "--finalization=disabled", // JACOB's finalizers would release a client's objects on the wrong thread
    "--enable-native-access=ALL-UNNAMED",
    "-Djava.awt.headless=true",
};

static bool add(Options *options, const char *prefix, const char *value) {
  size_t size = strlen(prefix) + strlen(value) + 1;
  if (options->count >= MOST_OPTIONS || options->used + size > OPTION_TEXT_SIZE)
    return false;
  char *text = options->text + options->used;
  options->list[options->count++].optionString = strcat(strcpy(text, prefix), value);
  options->used += size;
  return true;
}

static bool add_path(Options *options, const char *prefix, const wchar_t *relative) {
  wchar_t path[PATH_SIZE], read_back[PATH_SIZE];
  char ansi[3 * PATH_SIZE];
  return home_path(relative, path) && WideCharToMultiByte(CP_ACP, 0, path, -1, ansi, sizeof ansi, NULL, NULL) &&
         MultiByteToWideChar(CP_ACP, 0, ansi, -1, read_back, PATH_SIZE) && wcscmp(path, read_back) == 0 &&
         add(options, prefix, ansi);
}

// Splits MSBN_JAVA_OPTIONS at the spaces outside double quotes.
static bool add_users(Options *options) {
  char line[4096], word[sizeof line];
  DWORD length = GetEnvironmentVariableA("MSBN_JAVA_OPTIONS", line, sizeof line);
  if (length >= sizeof line)
    return false;
  bool quoted = false;
  for (DWORD i = 0, size = 0; length > 0 && i <= length; i++) {
    if (line[i] == '"') {
      quoted = !quoted;
    } else if (line[i] != '\0' && (quoted || line[i] != ' ')) {
      word[size++] = line[i];
    } else if (size > 0) {
      word[size] = '\0';
      size = 0;
      if (!add(options, "", word))
        return false;
    }
  }
  return true;
}

bool options_fill(Options *options, CacheMode mode) {
  bool fits = add_path(options, "-Djava.class.path=", L"lib\\msbn-com-bridge.jar");
  for (size_t i = 0; i < ARRAYSIZE(CONSTANT_OPTIONS); i++)
    fits = fits && add(options, CONSTANT_OPTIONS[i], "");
  if (mode != RECORD_TRAINING)
    fits = fits && add_path(options, "-XX:AOTCache=", L"msbn.aot");
  if (mode == USE_CACHE)
    return fits && add_users(options);
  return fits && add(options, "-XX:AOTMode=", mode == RECORD_TRAINING ? "record" : "create") &&
         add_path(options, "-XX:AOTConfiguration=", L"msbn.training");
}

void options_add_hook(Options *options, const char *name, void *hook) {
  options->list[options->count++] = (JavaVMOption){(char *)name, hook};
}
