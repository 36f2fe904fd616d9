# shellcheck shell=bash
# Three million COM calls and three thousand loads in one process, whose memory must stay level over the last third.

ensure_prefix
mkdir -p target/soak
cd target/soak || exit
x86_64-w64-mingw32-g++ -O2 -s -static -municode -o soak.exe "$ROOT/vbscript-tests/src/test/cpp/host/soak.cpp" \
  -lole32 -loleaut32 -luuid

say "As installed"
win soak.exe watch </dev/null

# The optimising compiler goes on taking memory for millions of calls, and so does filling the first heap. Without
# those two, any growth is a leak.
say "With the quick compiler only, and the first heap resident from the start"
MSBN_JAVA_OPTIONS='-XX:TieredStopAtLevel=1 -XX:+AlwaysPreTouch' win soak.exe level </dev/null
