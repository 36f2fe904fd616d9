# shellcheck shell=bash
# Packs the staged folder as MSIs and as a zip, and gathers the files of a release.

# build_msi machine|user: prints the path of that MSI.
build_msi() {
  local msi=$INSTALLER/target/$1.msi
  locked "$STAGE.lock" unless_current "$msi.stamp" "$(<"$STAGE.stamp")" link_msi "$1" >&2
  echo "$msi"
}

link_msi() {
  local natives version
  natives=$(installer_natives)
  version=$(project_version)
  say "Building the per-$1 MSI"
  cd "$INSTALLER/target" || exit
  cp "$natives/actions.dll" .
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

# Prints the path of the portable zip, which unpacks to a folder msbn.
build_zip() {
  local zip=$INSTALLER/target/portable.zip
  need zip=zip
  locked "$STAGE.lock" unless_current "$zip.stamp" "$(<"$STAGE.stamp")" pack_zip "$zip" >&2
  echo "$zip"
}

pack_zip() {
  say "Building the zip"
  cd "$INSTALLER/target" || exit
  rm -f "$1"
  ln -sfn stage msbn
  zip -qrX "$1" msbn
  rm msbn
}

build_release() {
  local dist=$ROOT/target/dist name machine user zip
  name=msbn-$(project_version)
  stage_product
  machine=$(build_msi machine)
  user=$(build_msi user)
  zip=$(build_zip)
  say "Building the Java libraries"
  locked "$ROOT/target/maven.lock" quietly maven -q verify -pl core/engine,core/spark -am -Dmaven.test.skip
  rm -rf "$dist"
  mkdir -p "$dist"
  cp "$machine" "$dist/$name-all-users.msi"
  cp "$user" "$dist/$name-current-user.msi"
  cp "$zip" "$dist/$name-portable.zip"
  cp "$ROOT/core/tools/target/msbn.jar" "$dist/$name.jar"
  find "$ROOT"/core/{engine,spark}/target -maxdepth 1 -name '*.jar' ! -name '*-tests.jar' -exec cp {} "$dist" \;
  (cd "$dist" && sha256sum -- msbn-* >SHA256SUMS)
  du -h --apparent-size "$dist"/*
}
