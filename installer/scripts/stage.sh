# shellcheck shell=bash
# Puts together the product's folder, exactly as it is installed.

INSTALLER=$ROOT/installer
STAGE=$INSTALLER/target/stage
BRIDGE_FILES=$ROOT/com-bridge/target/app
REGISTRATION_SOURCES=$ROOT/com-bridge/src/main/c/registration

# PNG pictures need java.desktop, and the layout library's Guava needs java.logging.
RUNTIME_MODULES=java.base,java.desktop,java.logging,java.xml

stage_product() {
  need_windows_tools
  use_windows_jdk
  build installer
  use_wine
  locked "$STAGE.lock" unless_current "$STAGE.stamp" \
    "$(digest "$BRIDGE_FILES" "$INSTALLER"/{src/main,scripts} "$REGISTRATION_SOURCES" "$WINDOWS_JDK/release" "$ROOT/LICENSE")" \
    assemble_stage >&2
}

assemble_stage() {
  local runtime
  runtime=$(cached "runtime-$(digest_of_text "$(<"$WINDOWS_JDK/release")" "$RUNTIME_MODULES" "$(declare -f link_runtime)")" link_runtime)
  say "Putting the product together"
  rm -rf "$STAGE"
  mkdir -p "$BRIDGE_FILES"
  cp -r "$BRIDGE_FILES" "$STAGE"
  cp -r "$runtime" "$STAGE/runtime"
  java -cp "$INSTALLER/target/classes:$ROOT/typelib/target/classes" org.msbn.installer.RegistryFiles \
    "$STAGE/registry.txt" "$INSTALLER/target/registry.wxi"
  [[ ! -f $STAGE/msbn-server.exe ]] || train_startup_cache
  list_vital_files >"$STAGE/files.txt"
}

train_startup_cache() {
  touch -d "@$(sed -n 's/^#define JAR_TIME //p' "$REGISTRATION_SOURCES/registration.h")" "$STAGE"/lib/*.jar
  quietly win "$STAGE/msbn-server.exe" /train </dev/null || die "The start-up cache could not be made."
}

# The loader checks these sizes first, because a JVM that fails to start ends its host.
list_vital_files() {
  find "$STAGE" -type f \( -name '*.dll' -o -name '*.jar' -o -name modules -o -name msbn.aot \) -printf '%s\t%P\n' |
    LC_ALL=C sort -k 2 | tr / '\134'
}

# Only the JDK's own jlink can link its modules. Compression is left to the cabinet and the zip.
link_runtime() {
  say "Linking the Java runtime"
  quietly win "$WINDOWS_JDK/bin/jlink.exe" -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC --add-modules "$RUNTIME_MODULES" \
    --strip-debug --no-header-files --no-man-pages --output "$(windows_path "$1")" </dev/null
  # Windows 10 has the universal C runtime built in, and never loads these copies.
  rm -f "$1"/bin/{api-ms-win-*.dll,ucrtbase.dll,keytool.exe,jsound.dll,splashscreen.dll} "$1/lib/jvm.lib"
}

# windows_cc ARGS: compiles our C for 64-bit Windows, to the same bytes each time.
windows_cc() {
  x86_64-w64-mingw32-gcc -std=c17 -O2 -s -static -Wall -Wextra -Werror -Wl,--no-insert-timestamp "$@"
}
