# shellcheck shell=bash
# Score of 5,000 alarm cases from VBScript, against the loop of Evidence.Set and Belief that it replaces.

alarm=$SHARED/models/bnlearn/alarm.bif
[[ -f $alarm ]] || die "This benchmark needs $alarm."
ensure_prefix
cscript "${BITS:-64}" core/benchmarks/scripts/com/score.vbs "$(windows_path "$alarm")" "$@"
