# shellcheck shell=bash
# Scoring, structure search and EM beside pyAgrum on alarm, or those named: score search em.
# An iteration of pyAgrum's EM takes most of a minute, so it is stopped early. EM_ITERATIONS=100 lets it converge.

model=$SHARED/models/bnlearn/alarm.bif
[[ -f $model ]] || die "This benchmark needs $model."
(($#)) || set -- score search em
for task in "$@"; do
  [[ $task =~ ^(score|search|em)$ ]] || die "There is no task $task. There are: score search em"
done

python=$(conda_env pyagrum pyagrum numpy)/bin/python
build core/benchmarks
mkdir -p target/learning
"$python" core/benchmarks/scripts/learning/compare.py "$*" "$model" target/learning \
  java -Xms1g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar org.msbn.benchmarks.learning.LearningTimes
