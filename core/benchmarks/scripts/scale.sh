# shellcheck shell=bash
# Very large models against their closed forms, on a 1 MB stack, and the refusal of a 40 by 40 grid.

build core/benchmarks
java -Xmx4g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar org.msbn.benchmarks.inference.ScaleBenchmark
