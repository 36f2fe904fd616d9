# shellcheck shell=bash
# ./dev bench. A benchmark is a file core/benchmarks/scripts/NAME.sh, which is sourced in a subshell at the root of
# the checkout and may use every function in this folder.

BENCHMARKS=$ROOT/core/benchmarks/scripts

benchmark_names() {
  local script
  for script in "$BENCHMARKS"/*.sh; do basename "$script" .sh; done
}

run_benchmark() {
  cd "$ROOT" || exit
  local script=$BENCHMARKS/$1.sh
  shift
  # shellcheck source=/dev/null
  . "$script"
}

# run_benchmarks [NAME [ARGS]]
run_benchmarks() {
  local name failed_steps=()
  if (($#)) && [[ ! -f $BENCHMARKS/$1.sh ]]; then
    die "There is no benchmark $1. There are: $(benchmark_names | xargs)"
  fi
  use_maven
  if (($#)); then
    run_benchmark "$@"
  elif [[ -f $SHARED/bench/peer_bench.py ]]; then
    for name in $(benchmark_names); do step "Benchmark $name" run_benchmark "$name"; done
    ((${#failed_steps[@]} == 0)) || die "These failed:$(printf '\n  %s' "${failed_steps[@]}")"
  else
    say "There is no ../shared/bench/peer_bench.py, so only the JMH benchmarks run"
    run_benchmark jmh
  fi
}
