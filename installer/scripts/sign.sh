# shellcheck shell=bash
# Authenticode signatures, without which Smart App Control lets no program or library run.

# build_signed_packages FOLDER: makes both MSIs and the zip there, from a signed copy of the staged product.
build_signed_packages() {
  local natives file scope
  [[ -f $MSBN_CERTIFICATE ]] || die "MSBN_CERTIFICATE is $MSBN_CERTIFICATE, which is not a file."
  need osslsigncode=osslsigncode zip=zip
  natives=$(installer_natives)
  rm -rf "$1"
  mkdir -p "$1"
  locked "$STAGE.lock" cp -r "$STAGE" "$INSTALLER/target/registry.wxi" "$natives/actions.dll" "$1"
  say "Signing the programs and libraries"
  while IFS= read -r -d '' -u 3 file; do
    is_signed "$file" || sign "$file"
  done 3< <(find "$1" -type f \( -name '*.dll' -o -name '*.exe' \) -print0)
  # A signature makes its file longer.
  list_vital_files "$1/stage"
  for scope in machine user; do
    link_msi "$scope" "$1"
    sign "$1/$scope.msi"
  done
  pack_zip "$1"
}

# A file that its maker has signed, such as Microsoft's C runtime, keeps that signature.
is_signed() {
  local status=0
  osslsigncode extract-signature -in "$1" -out "$1.signature" &>/dev/null || status=$?
  rm -f "$1.signature"
  return "$status"
}

sign() {
  local kind=-certs options
  [[ ${MSBN_CERTIFICATE,,} != *.p12 && ${MSBN_CERTIFICATE,,} != *.pfx ]] || kind=-pkcs12
  read -ra options <<<"${MSBN_SIGN_OPTIONS:-}"
  quietly osslsigncode sign "$kind" "$MSBN_CERTIFICATE" -h sha256 -n "MSBN for Java" "${options[@]}" \
    -in "$1" -out "$1.signed" </dev/null || die "$1 could not be signed. Check MSBN_CERTIFICATE and MSBN_SIGN_OPTIONS."
  mv "$1.signed" "$1"
}
