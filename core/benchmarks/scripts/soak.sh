# shellcheck shell=bash
# Two million COM calls and two thousand loads in one process, whose memory must stay level over the second half.

ensure_prefix
mkdir -p target/soak
cd target/soak || exit
x86_64-w64-mingw32-g++ -O2 -s -static -municode -o soak.exe "$ROOT/vbscript-tests/src/test/cpp/host/soak.cpp" \
  -lole32 -loleaut32 -luuid
win soak.exe soak </dev/null
