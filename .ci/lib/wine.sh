# shellcheck shell=bash
# The Wine prefix under target/, and running Windows programs in it.

# With wine32 installed, plain `wine` starts the 32-bit build of a system program, even from system32.
wine64_loader() {
  local loader
  for loader in "$(command -v wine64)" /usr/lib/wine/wine64 "$(command -v wine)"; do
    [[ -x $loader ]] && break
  done
  echo "$loader"
}

windows_path() {
  local path
  path=$(realpath -ms -- "$1")
  echo "Z:${path//\//\\}"
}

# win PROGRAM [ARGS]: runs a Windows program, with a time-out. Wine's services outlive it and would hold a pipe or a
# lock open for ever, so it gets neither: it writes to files, which are shown as they grow.
win() {
  local output program shown errors status=0
  output=$(mktemp -d)
  touch "$output/1" "$output/2"
  timeout --foreground -k 5 "${MSBN_TIMEOUT:-1800}" "$(wine64_loader)" "$@" <&0 >>"$output/1" 2>>"$output/2" 9>&- &
  program=$!
  tail -s 0.05 -c +1 -f --pid "$program" "$output/1" &
  shown=$!
  tail -s 0.05 -c +1 -f --pid "$program" "$output/2" >&2 &
  errors=$!
  wait "$program" || status=$?
  wait "$shown" "$errors" || true
  rm -rf "$output"
  ((status != 124)) || echo "dev: $1 was stopped after ${MSBN_TIMEOUT:-1800} seconds (MSBN_TIMEOUT)." >&2
  return "$status"
}

# cscript 64|32 SCRIPT [ARGS]
cscript() {
  local system errors status=0
  case $1 in
    64) system=system32 ;;
    32) system=syswow64 ;;
    *) die "cscript has 64 or 32 bits, not $1." ;;
  esac
  # Wine's cscript stops at an error silently and with exit code 0; only its debugging output tells.
  errors=$(mktemp)
  WINEDEBUG=$WINEDEBUG,fixme+wscript win "C:\\windows\\$system\\cscript.exe" //nologo "$(windows_path "$2")" "${@:3}" \
    2>"$errors" || status=$?
  grep -av ':fixme:wscript:' "$errors" >&2 || true
  if grep -aq ActiveScriptSite_OnScriptError "$errors"; then
    echo "dev: $2 stopped at an error. Wine does not say which: use On Error Resume Next and print Err.Description." >&2
    status=1
  fi
  rm "$errors"
  return "$status"
}

# Prints the path of PowerShell for Windows, or nothing if there is no conda client to fetch it with.
windows_powershell() {
  local folder
  conda_client >/dev/null || return 0
  folder=$(cached powershell-7.5 conda_create win-64 powershell=7.5)
  echo "$folder/powershell/pwsh.exe"
}

# Makes the prefix if there is none, and leaves its server running until it has been idle for five minutes.
use_wine() {
  export WINEPREFIX=$ROOT/target/prefix WINEARCH=win64 WINEDEBUG=${WINEDEBUG:--all}
  export WINEDLLOVERRIDES="mscoree,mshtml,winedbg.exe,winemenubuilder.exe="
  export INSTALLED="$WINEPREFIX/drive_c/Program Files/MSBN for Java"
  locked "$WINEPREFIX.lock" start_wine
}

start_wine() {
  mkdir -p "$WINEPREFIX"
  # The server's answer is an error if one is running already.
  if (cd / && wineserver -p300 </dev/null &>/dev/null 9>&-) || [[ ! -f $WINEPREFIX/wine.stamp ]]; then
    [[ -f $WINEPREFIX/wine.stamp ]] || say "Making a Wine prefix in $WINEPREFIX"
    # The first program makes, updates and boots the prefix. `wineboot -i` would boot it twice, and with two service
    # managers COM hangs on starting a registered local server.
    DISPLAY='' WAYLAND_DISPLAY='' quietly win 'C:\windows\system32\cmd.exe' /c exit </dev/null
    touch "$WINEPREFIX/wine.stamp"
  fi
}

# Builds the MSI and installs it, unless this build is installed already.
ensure_prefix() {
  stage_product
  locked "$WINEPREFIX.lock" install_if_changed >&2
}

install_if_changed() {
  [[ -f $INSTALLED/msbn64.dll ]] || rm -f "$WINEPREFIX/msbn.stamp"
  unless_current "$WINEPREFIX/msbn.stamp" "$(<"$STAGE.stamp")" install_msi
}

install_msi() {
  local msi log=$ROOT/target/msiexec.log
  msi=$(build_msi machine)
  say "Installing the MSI"
  WINEDEBUG=-all,err+msi win 'C:\windows\system32\msiexec.exe' /i "$(windows_path "$msi")" /qn </dev/null >"$log" 2>&1 ||
    die "The MSI did not install: $(<"$log")"
}
