# shellcheck shell=bash
# Runs the commands that the manual's pages on installing and on provenance list, as they stand.
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit
PATH=$root:$PATH

run_page() {
  sed -n 's/^    \(skerry .*\)/\1/p' "$root/docs/$1.md" |
    sed -e 's/   .*//' -e 's/ RUN / last /' -e "s/ TASK / ${task:-} /" >commands.sh
  [[ -s commands.sh ]]
  bash -eux commands.sh >/dev/null
}

run_page installing
cp workflow.yaml sweep.yaml
cp results/workflow/results.h5 .
task=$(tail -n 1 results/workflow/results.csv | sed 's/.*,//')
run_page provenance
