# shellcheck shell=bash
# Estimates against exact answers, and on questions that have none. ./dev bench estimates [PART TOLERANCE] runs one of
# the parts grids, noisy-or, known, smallest (the known networks, with a proposal that may not grow) and linkage.

# estimates PART TOLERANCE
estimates() {
  java -Xmx4g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar \
    org.msbn.benchmarks.inference.EstimatesBenchmark "$@" "$SHARED/models/competition"
}

build core/benchmarks
if (($#)); then
  estimates "$@"
else
  estimates grids 0.01
  estimates noisy-or 0.05
  if [[ -d $SHARED/models/competition ]]; then
    estimates known 0.02
    MSBN_MAX_ESTIMATE_WORK=2 estimates smallest 0.05
    estimates linkage 0.05
  else
    say "There is no ../shared/models/competition, so its networks are left out"
  fi
fi
