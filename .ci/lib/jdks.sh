# shellcheck shell=bash
# The three JDKs: 22 or later to build with, 17 for Spark's tests, and one for Windows to bundle.

# jdk_version HOME: prints the feature release, or 0 if that is no JDK.
jdk_version() {
  local version=
  if [[ -f $1/release && (-x $1/bin/javac || -f $1/bin/jlink.exe) ]]; then
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  fi
  echo "${version:-0}"
}

# installed_jdk LOWEST HIGHEST: prints the home of such a JDK on this machine, preferring JAVA_HOME and then the PATH.
installed_jdk() {
  local home version javac
  javac=$(readlink -f "$(command -v javac)") || true
  for home in "${JAVA_HOME:-}" "${javac%/bin/javac}" /usr/lib/jvm/* /opt/java/* \
    "$HOME"/.sdkman/candidates/java/* "$HOME"/.jdks/*; do
    version=$(jdk_version "$home")
    if [[ -x $home/bin/javac ]] && ((version >= $1 && version <= $2)); then
      echo "$home"
      return
    fi
  done
  return 1
}

# adoptium_download OS FEATURE FOLDER
adoptium_download() {
  local api=${ADOPTIUM_API:-https://api.adoptium.net} asset link checksum
  need curl=curl ca-certificates python3=python3
  say "Downloading JDK $2 for $1 from Adoptium"
  asset=$(curl -fsSL "$api/v3/assets/latest/$2/hotspot?os=$1&architecture=x64&image_type=jdk") ||
    die "Adoptium cannot be reached. Set JAVA_HOME and WINDOWS_JDK, or put micromamba on the PATH."
  asset=$(python3 -c 'import json, sys; p = json.load(sys.stdin)[0]["binary"]["package"]; print(p["checksum"], p["link"])' <<<"$asset")
  read -r checksum link <<<"$asset"
  mkdir -p "$3"
  curl -fsSL -o "$3/archive" "$link"
  [[ $(sha256sum <"$3/archive") == "$checksum "* ]] || die "The checksum of $link is wrong."
  if [[ $1 == windows ]]; then unzip -q "$3/archive" -d "$3"; else tar -xzf "$3/archive" -C "$3"; fi
  rm "$3/archive"
}

# download_jdk OS FEATURE CONDA_VERSION FOLDER
download_jdk() {
  if conda_client >/dev/null; then
    conda_create "${1/windows/win}-64" "openjdk$3" "$4"
  else
    adoptium_download "$1" "$2" "$4"
  fi
}

# fetched_jdk OS FEATURE CONDA_VERSION: prints the home of a JDK in the cache.
fetched_jdk() {
  local folder home
  folder=$(cached "jdk-$1-$2" download_jdk "$@")
  for home in "$folder"/{Library/lib/jvm,lib/jvm,jdk*}; do
    if (($(jdk_version "$home"))); then
      echo "$home"
      return
    fi
  done
  die "There is no JDK in $folder. Delete that folder and try again."
}

use_build_jdk() {
  JAVA_HOME=$(installed_jdk 22 999) || true
  [[ -n $JAVA_HOME ]] || JAVA_HOME=$(fetched_jdk linux 25 '>=22')
  export JAVA_HOME
  [[ $PATH == "$JAVA_HOME/bin:"* ]] || PATH=$JAVA_HOME/bin:$PATH
}

find_jdk17() {
  installed_jdk 17 17 && return
  fetched_jdk linux 17 '=17'
}

# The start-up cache needs Java 24.
use_windows_jdk() {
  [[ -n ${WINDOWS_JDK:-} ]] || WINDOWS_JDK=$(fetched_jdk windows 25 '>=24')
  if [[ ! -f $WINDOWS_JDK/bin/jlink.exe ]] || (($(jdk_version "$WINDOWS_JDK") < 24)); then
    die "WINDOWS_JDK is $WINDOWS_JDK, which is not an unpacked JDK 24 or later for Windows x64."
  fi
  WINDOWS_JDK=$(readlink -f "$WINDOWS_JDK")
  export WINDOWS_JDK
}

# Since Java 17, every fourth version gets updates for years; the others get them for six months.
warn_of_short_lived_java() {
  local version
  version=$(jdk_version "$WINDOWS_JDK")
  (((version - 17) % 4 == 0)) || say "Warning: these files bundle Java $version, which gets security updates for only" \
    "six months. For a release, set WINDOWS_JDK to a version with long-term support, such as 25, and run ./dev test."
}
