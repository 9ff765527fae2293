# Sourced by the checks. Sets root, version and work (a folder that is removed at the end), and defines fail and mvn.
# That mvn has a repository of its own, so the user's gets none of our artifacts and cannot supply stale ones.
set -euo pipefail
shopt -s nullglob
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
version=$(sed -n 's:^  <version>\(.*\)</version>:\1:p' "$root/pom.xml")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "${0##*/}: $1" >&2
  exit 1
}

# The repository links to everything already downloaded, but has a folder of its own for our group.
ours=$work/repository/io/github/w2bgp
mkdir -p "$ours"
for level in . io io/github; do
  for folder in "$HOME/.m2/repository/$level"/*; do
    [[ -e $work/repository/$level/${folder##*/} ]] || ln -s "$folder" "$work/repository/$level/"
  done
done

# Users do not set W2BGP_CI, which would turn on the lint profile of our parent pom.
mvn() {
  env -u W2BGP_CI MAVEN_OPTS=-XX:TieredStopAtLevel=1 mvn --batch-mode --quiet -Dmaven.repo.local="$work/repository" \
    "$@" >"$work/maven.log" 2>&1 || { cat "$work/maven.log" >&2; return 1; }
}
