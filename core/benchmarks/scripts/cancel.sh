# shellcheck shell=bash
# How long past its time limit each kind of long call returns to VBScript. The arguments are limits in milliseconds.
# The Progress event and Esc are noticed at the same points, but are looked at only every 0.15 s.

ensure_prefix
folder=$ROOT/target/cancel-bench
mkdir -p "$folder"
(($#)) || set -- 100 300 600 1000

say "Stopping each call after $* ms"
cscript 64 "$BENCHMARKS/cancel/long-calls.vbs" "$(windows_path "$folder")" "$@" | tr -d '\r' | LC_NUMERIC=C awk '
  !($1 in stopped) { order[++jobs] = $1; stopped[$1] = 0 }
  $3 == "80040604" { stopped[$1]++; if ($5 > worst[$1]) worst[$1] = $5 }
  $3 == "80040604" && $4 != "unchanged" || $3 != "80040604" && $3 != "0" { print "Wrong: " $0; failed = 1 }
  END {
    printf "%-12s %14s %16s\n", "call", "times stopped", "longest delay"
    for (i = 1; i <= jobs; i++) printf "%-12s %14d %13d ms\n", order[i], stopped[order[i]], worst[order[i]]
    exit failed
  }'
