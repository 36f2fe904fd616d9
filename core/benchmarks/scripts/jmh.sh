# shellcheck shell=bash
# The JMH benchmarks, on generated networks. Arguments go to JMH: try -h, or -prof gc.

build core/benchmarks
java -cp core/benchmarks/target/benchmarks.jar org.openjdk.jmh.Main -foe true "$@"
