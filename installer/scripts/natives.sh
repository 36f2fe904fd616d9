# shellcheck shell=bash
# The installer's own Windows binaries: the msbn command, and the MSI's custom actions. Both share code with the bridge.

BRIDGE_C=$ROOT/com-bridge/src/main/c

# Prints the folder that holds msbn.exe and actions.dll.
installer_natives() {
  local sources
  sources=$(digest "$ROOT/installer"/{src/main/c,scripts/natives.sh} "$BRIDGE_C"/{common,jvm,registration,resources})
  cached "natives-$(project_version)-$sources" compile_natives
}

compile_natives() {
  local own=$ROOT/installer/src/main/c version
  local compile=(x86_64-w64-mingw32-gcc -std=gnu2x -O2 -s -static -Wall -Wextra -Werror -DCOBJMACROS
    -D__USE_MINGW_ANSI_STDIO=0 "-Wl,--no-insert-timestamp,--dynamicbase,--nxcompat"
    -I "$BRIDGE_C" -I "$BRIDGE_C/jvm" -isystem "$JAVA_HOME/include")
  version=$(project_version)
  say "Compiling the msbn command and the installer's actions"
  mkdir -p "$1"
  cd "$BRIDGE_C" || exit
  x86_64-w64-mingw32-windres -Iresources -DPROGRAM -DCOMMAND -DFILE_NAME=msbn.exe -DVERSION="$version" \
    -DNUMBERS="$(tr . , <<<"${version%%-*}"),0" resources/version.rc "$1/version.o"
  "${compile[@]}" -municode -Wl,--stack,0x800000 -o "$1/msbn.exe" "$own"/{command,console,registry_reader}.c \
    common/{home,report}.c jvm/options.c "$1/version.o" -lole32 -loleaut32 -luuid
  "${compile[@]}" -shared -o "$1/actions.dll" "$own/custom_actions.c" \
    registration/{registry_entries,replaced_keys,excel_add_in,startup_cache}.c -lmsi
}
