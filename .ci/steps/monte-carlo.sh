# shellcheck shell=bash
# ASE reads a trajectory, and a quick study finds the error bars honest.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
python=$(need_conda ase ase)/bin/python

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
./skerry run workflows/trajectory.yaml --store "$folder/store" --out "$folder/out"
"$python" tests/readers/check_trajectory.py "$folder/out/trajectory-1.xyz"

tests/benchmarks/monte-carlo coverage 200 "reduced 3 400 0.2" "reduced 5 700 0" "full 3 600 0.05"
