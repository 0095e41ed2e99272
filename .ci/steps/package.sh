# shellcheck shell=bash
# The archive, with nothing but a JRE, and a fresh clone both run the main job in an awkward place.
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
place="$work/a b (ç)"
mkdir "$place"
cd "$place" || exit
export LC_ALL=C
commit=$(git -C "$root" rev-parse --short=12 HEAD)

jlink --add-modules java.se,jdk.unsupported,jdk.charsets --output "$work/jre"
tar -xzf "$root"/pipeline/cli/target/skerry-*.tar.gz
packaged=$(echo "$place"/skerry-*)

# It holds all that pip needs for the Python package.
git -C "$root" ls-files pipeline/python ':!pipeline/python/tests' | while read -r file; do
  cmp "$root/$file" "$packaged/$file"
done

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

# A moved package makes a new archive of classes, which the JVM then uses.
mv "$packaged" moved
JAVA_OPTS=-Xshare:on moved/bin/skerry --version 2>&1 | grep 'preparing for a quick start'
JAVA_OPTS=-Xshare:on moved/bin/skerry --version

# A repeated run goes without the second compiler, and starts afresh if it does have work.
compilers_of_a_run() {
  JAVA_OPTS=-XX:+PrintFlagsFinal moved/bin/skerry run again.yaml --store again >again.log 2>&1
  awk '$2 == "TieredStopAtLevel" { printf "%s", $4 }' again.log
}
echo '{parameters: {size: 3}, stages: [states]}' >again.yaml
[[ $(compilers_of_a_run) == 4 ]]
[[ $(compilers_of_a_run) == 1 ]]
rm -r again/tasks
[[ $(compilers_of_a_run) == 14 ]]
grep ': 1 computed' again.log

# Inside a Slurm job, the heap is a share of the job's memory.
heap_in_mib() {
  env "$@" JAVA_OPTS=-XX:+PrintFlagsFinal moved/bin/skerry --version 2>&1 |
    awk '$2 == "MaxHeapSize" { print int($4 / 1048576) }'
}
[[ $(heap_in_mib SLURM_MEM_PER_NODE=1000) == 880 ]]
[[ $(heap_in_mib SLURM_MEM_PER_CPU=250 SLURM_CPUS_ON_NODE=4) == 880 ]]

# Another build of the same sources has the same code digests, and so finds all in the store.
git clone -q "file://$root" clone
# Its launcher needs no symbolic links, and is not held up by the lock of a build that was killed.
mkdir -p "$work/no-links" clone/target/launcher
ln -s "$(type -P false)" "$work/no-links/ln"
echo 999999999 >clone/target/launcher/building
PATH=$work/no-links:$PATH clone/skerry --version | grep "commit $commit"
clone/skerry run clone/workflows/first.yaml --out cloned | grep ': 0 computed'
cmp packaged/results.csv cloned/results.csv
clone/skerry verify packaged/results.h5
