# shellcheck shell=bash
# Packages from the distribution and from conda-forge.

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    die "This needs root, and there is no sudo: $*"
  fi
}

# need PACKAGE[=COMMAND]...: installs what is missing. A package is not needed if its COMMAND is on the PATH.
need() {
  local wanted missing=()
  for wanted; do
    if [[ $wanted == *=* ]]; then
      command -v "${wanted#*=}" >/dev/null || missing+=("${wanted%=*}")
    elif [[ $(dpkg-query -W -f '${db:Status-Status}' "$wanted" 2>/dev/null) != installed* ]]; then
      missing+=("$wanted")
    fi
  done
  ((${#missing[@]})) || return 0
  command -v apt-get >/dev/null || die "This script is for Debian and Ubuntu. It needs: ${missing[*]}"
  say "Installing ${missing[*]}"
  [[ ${missing[*]} != *:i386* ]] || as_root dpkg --add-architecture i386
  # One unreachable repository fails the update, but rarely the installation.
  quietly as_root apt-get update || true
  quietly as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -o DPkg::Lock::Timeout=600 install -y --no-install-recommends "${missing[@]}" </dev/null
}

need_windows_tools() {
  # Java's text layout fails in a prefix that has no font.
  need wine wine64 wine32:i386 wine64-tools g++-mingw-w64-x86-64-win32 g++-mingw-w64-i686-win32 \
    libwine-dev wixl wixl-data msitools libfreetype6 fontconfig fonts-dejavu-core make=make python3=python3 unzip=unzip
}

conda_client() { command -v micromamba || command -v mamba || command -v conda; }

# conda_create PLATFORM PACKAGE... FOLDER
conda_create() {
  local client packages=("${@:2:$#-2}")
  client=$(conda_client) || die "This needs micromamba, mamba or conda on the PATH, to install ${packages[*]}."
  say "Installing ${packages[*]} ($1) from conda-forge"
  CONDA_SUBDIR=$1 quietly "$client" create -y -p "${!#}" --override-channels -c conda-forge "${packages[@]}" </dev/null
}

# conda_env NAME PACKAGE...: prints the folder of an environment with those packages.
conda_env() { cached "$1-$(digest_of_text "${@:2}")" conda_create linux-64 "${@:2}"; }
