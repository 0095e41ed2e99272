# shellcheck shell=bash
# Runs the commands of the manual. Those that need Slurm, Python or Maven have steps of their own.
# shellcheck source=.ci/manual.sh
source .ci/manual.sh
PATH=$PWD:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

save_listings tutorial
run_page tutorial
[[ -s results/swing/gain-vs-period.svg && -s results/corner/arrhenius.svg ]]
[[ -s results/fit/arrhenius.pdf ]]
grep -q ^good, results/fit/fit.csv

run_page workflows

cp results/sweep/results.h5 .
task=$(tail -n 1 results/sweep/results.csv | sed 's/.*,//')
run_page report
run_page provenance
