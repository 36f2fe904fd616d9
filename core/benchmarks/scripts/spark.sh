# shellcheck shell=bash
# Spark on two executor processes: the same results as one machine, and the time that ten times the rows take.

module=$ROOT/core/spark
work=$module/target/cluster
jdk17=$(find_jdk17)

say "Building core/spark"
locked "$ROOT/target/maven.lock" quietly maven -q package dependency:build-classpath -pl core/spark -am -DskipTests \
  -Dmdep.outputFile=target/classpath.txt

# Spark starts its executors from an installation. An empty one will do, as they get this class path.
rm -rf "$work"
mkdir -p "$work/jars"
classpath=$module/target/classes:$module/target/test-classes:$(<"$module/target/classpath.txt")

say "Running on two executors"
JAVA_HOME=$jdk17 SPARK_HOME=$work SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost \
  "$jdk17/bin/java" "@$module/src/test/jvm.options" -cp "$classpath" org.msbn.spark.ClusterBenchmark \
  "$work/rows" "${1:-100000}"
rm -rf "$work"
