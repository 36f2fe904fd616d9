# shellcheck shell=bash
# Sums of continuous costs against their closed forms, and the table of a ranked node.

build core/benchmarks
java -Xmx4g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar org.msbn.benchmarks.numbers.NumbersBenchmark
