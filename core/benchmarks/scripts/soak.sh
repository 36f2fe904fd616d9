# shellcheck shell=bash
# Two million COM calls and two thousand loads in one process, whose memory must stay level over the second half.

ensure_prefix
mkdir -p target/soak
cd target/soak || exit
x86_64-w64-mingw32-g++ -O2 -s -static -municode -o soak.exe "$ROOT/vbscript-tests/src/test/cpp/host/soak.cpp" \
  -lole32 -loleaut32 -luuid
# With the first heap resident from the start, slowly filling it does not look like a leak, but outgrowing it does.
MSBN_JAVA_OPTIONS=-XX:+AlwaysPreTouch win soak.exe soak </dev/null
