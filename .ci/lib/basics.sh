# shellcheck shell=bash
# Messages, locks, and caching by content.

say() { echo "==> $*" >&2; }

die() {
  echo "dev: $*" >&2
  exit 1
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local log status=0
  log=$(mktemp)
  "$@" >"$log" 2>&1 || status=$?
  ((status == 0)) || cat "$log" >&2
  rm -f "$log"
  return "$status"
}

# digest PATH...: one short hash of the names and contents of all files there, the same in every checkout.
digest() {
  local path
  for path; do
    if [[ -d $path ]]; then
      (cd "$path" && find . -type f -print0 | LC_ALL=C sort -z | xargs -0 -r sha1sum)
    elif [[ -f $path ]]; then
      sha1sum <"$path"
    fi
  done | sha1sum | cut -c1-16
}

digest_of_text() { echo "$*" | sha1sum | cut -c1-16; }

# locked FILE COMMAND...: runs the command in a subshell, one at a time for each lock file.
locked() {
  mkdir -p "$(dirname "$1")"
  (
    flock 9
    "${@:2}"
  ) 9>"$1"
}

# cached NAME COMMAND...: prints the path of the cache's folder NAME, which `COMMAND... FOLDER` makes the first time.
cached() {
  local folder=$CACHE/$1
  locked "$folder.lock" fill_once "$folder" "${@:2}" >&2
  echo "$folder"
}

fill_once() {
  [[ -d $1 && -f $1.done ]] && return
  rm -rf "$1" "$1.done"
  "${@:2}" "$1"
  touch "$1.done"
}

# unless_current STAMP KEY COMMAND...: runs the command unless it last succeeded with the same key.
unless_current() {
  [[ -f $1 && $(<"$1") == "$2" ]] && return
  rm -f "$1"
  "${@:3}"
  echo "$2" >"$1"
}
