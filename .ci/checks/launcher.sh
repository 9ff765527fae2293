#!/usr/bin/env bash
# Checks ./w2bgp as a new user meets it: built by whichever of two starts is first, through a symlink, from a folder
# with a space in its name, and without a warning on any installed JDK.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/my studies"
cd "$scratch/my studies"
ln -s "$root/w2bgp" w2bgp
cp "$root"/examples/reactor/{study.yaml,Reactor.java} .

fail() {
  echo "launcher: $1" >&2
  exit 1
}

./w2bgp --version >first.out 2>first.err &
first=$!
./w2bgp run study.yaml --budget 2 --json >second.out 2>second.err || fail "run failed: $(cat second.err)"
wait $first || fail "--version failed: $(cat first.err)"
grep -q '^w2bgp [0-9]' first.out || fail "no version in: $(cat first.out)"
grep -q '^{"stop":"budget".*"completed":2' second.out || fail "unexpected output: $(cat second.out)"
[ "$(cat first.err second.err | grep -c building)" -le 1 ] || fail "both starts built"

status=0
./w2bgp status absent.yaml 2>/dev/null || status=$?
[ $status = 2 ] || fail "a missing file gave exit code $status"

JAVA_OPTS='-XX:+UseParallelGC -XshowSettings:properties' ./w2bgp --version >/dev/null 2>settings
grep -q 'jdk.module.main = io.github.w2bgp.cli' settings || fail "JAVA_OPTS is ignored, or this is not the module path"

for jdk in /usr/lib/jvm/*; do
  if [ ! -L "$jdk" ] && grep -Eqs '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$jdk/release"; then
    JAVA_HOME=$jdk ./w2bgp --version >version
    grep -qF "at $jdk" version || fail "JAVA_HOME=$jdk is ignored"
    JAVA_HOME=$jdk ./w2bgp ask study.yaml >/dev/null 2>warnings
    [ ! -s warnings ] || fail "on $jdk: $(cat warnings)"
  fi
done
