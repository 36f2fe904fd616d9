# shellcheck shell=bash
# Long series of edits, and questions that touch every node, each at one size and at ten times that.

build core/benchmarks
java -Xmx2g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar org.msbn.benchmarks.growth.GrowthBenchmark
