# shellcheck shell=bash
# A warm Dist read against a Scripting.Dictionary read, and the first belief against a bare start of the JVM.

ensure_prefix

# microseconds PROGRAM [ARGS]: how long a Windows program takes from start to end.
microseconds() {
  local start=${EPOCHREALTIME/[.,]/}
  "$(wine64_loader)" "$@" </dev/null &>"$ROOT/target/com-bench.log" || die "$1 failed: $(<"$ROOT/target/com-bench.log")"
  echo $((${EPOCHREALTIME/[.,]/} - start))
}

smallest() { printf '%s\n' "$@" | sort -n | head -n 1; }

say "Reading from VBScript"
cscript 64 "$BENCHMARKS/com/reads.vbs"

say "Starting, best of 15"
bare=() first=()
for _ in {1..15}; do
  bare+=("$(microseconds "$INSTALLED/runtime/bin/java.exe" -version)")
  first+=("$(microseconds 'C:\windows\system32\cscript.exe' //nologo "$(windows_path "$BENCHMARKS/com/first-belief.vbs")")")
  grep -q 'belief 0.625' "$ROOT/target/com-bench.log" || die "The first belief is wrong: $(<"$ROOT/target/com-bench.log")"
done
awk -v bare="$(smallest "${bare[@]}")" -v first="$(smallest "${first[@]}")" 'BEGIN {
  printf "java -version, bundled JVM                 %5.0f ms\n", bare / 1000
  printf "cscript with CreateObject and one belief   %5.0f ms   %.2f times\n", first / 1000, first / bare
}'
