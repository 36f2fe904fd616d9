# shellcheck shell=bash
# ./dev record. Each guard is a test named Released*Test, which writes its part of the folder and then checks it.

record_release() {
  local name failed_steps=()
  [[ -z $(git -C "$ROOT" status --porcelain) ]] || die "Commit your changes first: a release is named by its commit."
  name=$(project_version)-$(git -C "$ROOT" rev-parse --short=7 HEAD)
  [[ ! -e $ROOT/releases/$name ]] || die "releases/$name is recorded already."
  use_maven
  forget_reports
  step "Recording releases/$name" run_guards -Dmsbn.record="$name"
  if ! count_tests "${failed_steps[@]}"; then
    rm -rf "$ROOT/releases/$name"
    die "Nothing was recorded."
  fi
  say "Commit releases/$name"
}

run_guards() {
  ensure_prefix
  export MSBN_INSTALLED=true
  locked "$ROOT/target/maven.lock" maven -q test -Dtest='Released*Test' -Dsurefire.failIfNoSpecifiedTests=false \
    -Dmaven.test.failure.ignore "$@"
}
