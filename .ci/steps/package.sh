# shellcheck shell=bash
# The archive, with nothing but a JRE, and a fresh clone both run the main job in an awkward place.
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
place="$work/a b (c)"
mkdir "$place"
cd "$place" || exit
commit=$(git -C "$root" rev-parse --short=12 HEAD)

jlink --add-modules java.se,jdk.unsupported,jdk.charsets --output "$work/jre"
tar -xzf "$root"/pipeline/cli/target/skerry-*.tar.gz
packaged=$(echo "$place"/skerry-*)

# Every bundled library has its licence stated.
known=$(grep -o '[a-z][a-z0-9._-]*-\*' "$packaged/THIRD-PARTY.md" | sed 's/^/^/; s/\*$//')
if (cd "$packaged/lib" && printf '%s\n' *.jar) | grep -v -e ^skerry- -e "$known"; then
  echo "THIRD-PARTY.md lacks these jars" >&2
  exit 1
fi

(
  export JAVA_HOME=$work/jre
  "$packaged/bin/skerry" --version | grep "commit $commit"
  "$packaged/bin/skerry" run "$packaged/workflows/first.yaml" --out packaged >/dev/null
  # shellcheck source=pipeline/cli/src/dist/completion/skerry.bash
  source "$packaged/completion/skerry.bash"
  COMP_WORDS=("$packaged/bin/skerry" ver) COMP_CWORD=1
  _skerry
  [[ ${COMPREPLY[*]} == verify ]]
  COMP_WORDS=("$packaged/bin/skerry" run --dr) COMP_CWORD=2
  _skerry
  [[ ${COMPREPLY[*]} == --dry-run ]]
)

# Another build of the same sources has the same code digests, and so finds all in the store.
git clone -q "file://$root" clone
clone/skerry --version | grep "commit $commit"
clone/skerry run clone/workflows/first.yaml --out cloned | grep ': 0 computed'
cmp packaged/results.csv cloned/results.csv
clone/skerry verify packaged/results.h5
