# shellcheck shell=bash
# What ten times the file costs to read and to write, in each format.

build core/benchmarks
java -Xms2g -Xmx2g -XX:+UseSerialGC -cp core/benchmarks/target/benchmarks.jar org.msbn.benchmarks.formats.FileSizeBenchmark
