# shellcheck shell=bash
# Packs the staged folder as MSIs and as a zip.

# build_msi machine|user: prints the path of that MSI.
build_msi() {
  local msi=$INSTALLER/target/$1.msi
  locked "$STAGE.lock" unless_current "$msi.stamp" "$(<"$STAGE.stamp")" link_msi "$1" >&2
  echo "$msi"
}

compile_custom_actions() {
  mkdir -p "$1"
  windows_cc -shared -I "$REGISTRATION_SOURCES" -o "$1/actions.dll" "$INSTALLER/src/main/c/custom_actions.c" \
    "$REGISTRATION_SOURCES"/{registry_entries,replaced_keys,excel_add_in,jar_times}.c -lmsi
}

link_msi() {
  local actions version
  actions=$(cached "actions-$(digest "$REGISTRATION_SOURCES" "$INSTALLER/src/main/c")" compile_custom_actions)
  version=$(project_version)
  say "Building the per-$1 MSI"
  cd "$INSTALLER/target" || exit
  cp "$actions/actions.dll" .
  find stage -type f | LC_ALL=C sort |
    wixl-heat --prefix stage/ --directory-ref INSTALLDIR --component-group Files --var var.Stage --win64 >files.wxs
  wixl --arch x64 -I . -D Scope="$1" -D Version="${version%%-*}" -D Stage=stage -D Actions=actions.dll -D Win64=yes \
    -o "$1.msi" ../src/main/wix/msbn.wxs files.wxs
  finish_msi "$1"
}

# Adds the rows that wixl cannot write.
finish_msi() {
  # A DLL's function, in the script, on rollback; for the machine, also not as the user.
  local path=PATH rollback=$((1 + 1024 + 256)) statement statements=()
  [[ $1 == user ]] || path='*PATH' rollback=$((rollback + 2048))
  while read -r statement; do
    statements+=(-q "$statement")
  done < <(sed -e '/^--/d' -e '/^$/d' -e "s/@PATH@/$path/" -e "s/@ROLLBACK@/$rollback/" ../src/main/wix/finish.sql)
  msibuild "$1.msi" "${statements[@]}"
}
