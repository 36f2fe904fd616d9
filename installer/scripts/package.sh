# shellcheck shell=bash
# Packs the staged folder as MSIs and as a zip, and gathers the files of a release.

# build_msi machine|user: prints the path of that MSI.
build_msi() {
  local msi=$INSTALLER/target/$1.msi
  locked "$STAGE.lock" unless_current "$msi.stamp" "$(<"$STAGE.stamp")" link_unsigned_msi "$1" >&2
  echo "$msi"
}

link_unsigned_msi() {
  local natives
  natives=$(installer_natives)
  cp "$natives/actions.dll" "$INSTALLER/target"
  link_msi "$1" "$INSTALLER/target"
}

# link_msi machine|user FOLDER: makes the MSI there, from that folder's stage, actions.dll and registry.wxi.
link_msi() (
  local version
  version=$(project_version)
  say "Building the per-$1 MSI"
  cd "$2" || exit
  find stage -type f | LC_ALL=C sort |
    wixl-heat --prefix stage/ --directory-ref INSTALLDIR --component-group Files --var var.Stage --win64 >files.wxs
  wixl --arch x64 -I . -D Scope="$1" -D Version="${version%%-*}" -D Stage=stage -D Actions=actions.dll -D Win64=yes \
    -o "$1.msi" "$INSTALLER/src/main/wix/msbn.wxs" files.wxs
  finish_msi "$1"
)

# Adds the rows that wixl cannot write.
finish_msi() {
  # A DLL's function, in the script, on rollback; for the machine, also not as the user.
  local path=PATH rollback=$((1 + 1024 + 256)) scripts=("$INSTALLER/src/main/wix/finish.sql") statement statements=()
  if [[ $1 == machine ]]; then
    path='*PATH' rollback=$((rollback + 2048))
    scripts+=("$INSTALLER/src/main/wix/lock.sql")
  fi
  while read -r statement; do
    statements+=(-q "$statement")
  done < <(sed -e '/^--/d' -e '/^$/d' -e "s/@PATH@/$path/" -e "s/@ROLLBACK@/$rollback/" "${scripts[@]}")
  msibuild "$1.msi" "${statements[@]}"
}

# Prints the path of the portable zip, which unpacks to a folder msbn.
build_zip() {
  local zip=$INSTALLER/target/portable.zip
  need zip=zip
  locked "$STAGE.lock" unless_current "$zip.stamp" "$(<"$STAGE.stamp")" pack_zip "$INSTALLER/target" >&2
  echo "$zip"
}

# pack_zip FOLDER: makes portable.zip there, from that folder's stage.
pack_zip() (
  say "Building the zip"
  cd "$1" || exit
  rm -f portable.zip
  ln -sfn stage msbn
  zip -qrX portable.zip msbn
  rm msbn
)

# Prints the folder that holds machine.msi, user.msi and portable.zip, which are signed if there is a certificate.
build_packages() {
  if [[ -n ${MSBN_CERTIFICATE:-} ]]; then
    build_signed_packages "$INSTALLER/target/signed" >&2
    echo "$INSTALLER/target/signed"
  else
    build_msi machine >/dev/null
    build_msi user >/dev/null
    build_zip >/dev/null
    echo "$INSTALLER/target"
  fi
}

build_release() {
  local dist=$ROOT/target/dist name packages
  name=msbn-$(project_version)
  stage_product
  packages=$(build_packages)
  say "Building the Java libraries"
  locked "$ROOT/target/maven.lock" quietly maven -q verify -pl core/engine,core/spark -am -Dmaven.test.skip
  rm -rf "$dist"
  mkdir -p "$dist"
  cp "$packages/machine.msi" "$dist/$name-all-users.msi"
  cp "$packages/user.msi" "$dist/$name-current-user.msi"
  cp "$packages/portable.zip" "$dist/$name-portable.zip"
  cp "$ROOT/core/tools/target/msbn.jar" "$dist/$name.jar"
  find "$ROOT"/core/{engine,spark}/target -maxdepth 1 -name '*.jar' ! -name '*-tests.jar' -exec cp {} "$dist" \;
  (cd "$dist" && sha256sum -- msbn-* >SHA256SUMS)
  du -h --apparent-size "$dist"/*
  warn_of_short_lived_java
  [[ -n ${MSBN_CERTIFICATE:-} ]] ||
    say "Warning: these files are not signed, so Smart App Control blocks them. To sign them, set MSBN_CERTIFICATE."
}
