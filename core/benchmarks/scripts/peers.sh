# shellcheck shell=bash
# Inference beside pyAgrum on 17 bnlearn networks, or on those named. The run is kept in target/peers.jsonl.

harness=$SHARED/bench/peer_bench.py
[[ -f $harness ]] || die "This benchmark needs $harness."
(($#)) || set -- asia alarm insurance hailfinder hepar2 win95pts pathfinder andes water pigs mildew barley munin2 \
  munin4 diabetes munin1 link

models=()
for network in "$@"; do
  model=$SHARED/models/bnlearn/$network.bif
  [[ -f $model ]] || model=$model.gz
  [[ -f $model ]] || die "There is no network $network in $SHARED/models/bnlearn."
  models+=("$model")
done

python=$(conda_env pyagrum pyagrum numpy)/bin/python
build core/benchmarks
mkdir -p target
rm -f target/peers.jsonl
PYTHONDONTWRITEBYTECODE=1 "$python" "$harness" run target/peers.jsonl "${models[@]}" --seconds 40 \
  --peers lazy-1 ss-1 jvm:core/benchmarks/scripts/peers/Msbn.java --classpath core/benchmarks/target/benchmarks.jar
"$python" core/benchmarks/scripts/peers/ratios.py target/peers.jsonl
