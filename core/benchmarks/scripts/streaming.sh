# shellcheck shell=bash
# Scores a CSV file of 5 million alarm cases, or of as many as given, with the msbn command in a 256 MB heap.

model=$SHARED/models/bnlearn/alarm.bif
[[ -f $model ]] || die "This benchmark needs $model."
count=${1:-5000000}
cases=target/streaming-cases.csv

msbn() { java -Xmx256m -jar core/tools/target/msbn.jar "$@"; }

build core/tools
mkdir -p target
trap 'rm -f "$cases"' EXIT
msbn sample "$model" --count "$count" --seed 1 -o "$cases"
say "Scoring $count cases, $(du -m "$cases" | cut -f1) MB, in a 256 MB heap"

# Over cases that are drawn from the model, the mean belief in a state tends to its prior, which for this one is 0.2.
TIMEFORMAT='%1R s by the clock, %1U s of CPU with the check'
time msbn score "$model" "$cases" --target HYPOVOLEMIA --format tsv | awk -F '\t' -v count="$count" '
  NR > 1 { sum += $(NF - 2) }
  END {
    mean = sum / count
    printf "%d rows, with a mean belief of %.4f\n", NR - 1, mean
    exit !(NR - 1 == count && (mean - 0.2) ^ 2 < 25 * 0.2 * 0.8 / count)
  }'
