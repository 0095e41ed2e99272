# shellcheck shell=bash
# What was written against the release keeps working: its public classes, its workflows with all
# their columns, its example plugin, and a store that it wrote.
release=e02fc7b91172

if [[ $(git rev-parse --is-shallow-repository) == true ]] && ! git cat-file -e "$release" 2>/dev/null; then
  echo "skipped: this shallow clone lacks the release; git fetch --unshallow gets it"
  exit 0
fi

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone -q --no-checkout "file://$root" "$work/release"
git -C "$work/release" checkout -q "$release"
old=$work/release/skerry
new=$root/skerry
"$old" --version
jars=$(echo "$work"/release/target/launcher/*/lib)

# The property turns on japicmp, which fails the build if a released member is gone or changed.
mvn -q -B package -pl pipeline/cli -am -Dmaven.test.skip=true -Dskerry.noArchive \
  -Dskerry.released="$jars"

cd "$work" || exit
mkdir plugin classes
javac -proc:none -cp "$jars/*" -d classes release/plugins/example/src/main/java/org/example/peclet/*.java
jar -cf plugin/peclet.jar -C classes . -C release/plugins/example/src/main/resources .

# run_examples SKERRY OUT: the slow ones run with a small island, and are planned in full below.
mkdir slow
mv release/workflows/{large-islands,pulsed,reduced-versus-full,relaxation,two-field}.yaml slow
run_examples() {
  "$1" run release/workflows release/workflows/chain release/plugins/example/peclet.yaml \
    --plugin-dir plugin --store store --out "$2" >/dev/null
  "$1" run slow --set parameters.size=5 --store store --out "$2" >/dev/null
}

run_examples "$old" old
"$new" audit --store store
for results in old/*/results.h5; do
  "$new" report "$results" --store store --out redrawn >/dev/null
  cmp redrawn/results.csv "${results%.h5}.csv"
done

run_examples "$new" new
columns() { head -n 1 "$1" | tr , '\n' | sort; }
for table in old/*/*.csv; do
  lost=$(comm -23 <(columns "$table") <(columns "new/${table#old/}"))
  [[ -z $lost && $(wc -l <"$table") == $(wc -l <"new/${table#old/}") ]] || {
    echo "$table has lost rows or columns: $lost" >&2
    exit 1
  }
done
for format in shapes likeliest-shapes; do
  "$new" export old/shapes --row 1 --format $format --out row.h5 --store store
done
"$new" export old/cycles --row 1 --format cycle --out row.h5 --store store
"$new" verify old/first/results.h5
"$new" verify old/peclet/results.h5 --plugin-dir plugin
"$new" run slow release/workflows/paper release/workflows/beyond --dry-run --store store >/dev/null
