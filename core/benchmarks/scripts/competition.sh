# shellcheck shell=bash
# Questions to networks that are too large as a whole: two layers of noisy-ORs, and those of the UAI 2006 evaluation.

networks=$SHARED/models/competition
[[ -d $networks ]] || die "This benchmark needs $networks."
build core/benchmarks
benchmark=(java -Xmx4g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar
  org.msbn.benchmarks.inference.CompetitionBenchmark)
"${benchmark[@]}"
"${benchmark[@]}" "$networks"
