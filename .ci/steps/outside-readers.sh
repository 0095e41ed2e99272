# shellcheck shell=bash
# h5py, h5dump, pandas, xarray, SciPy, prov, rocrate and jsonschema read what Skerry writes.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
need_debian hdf5-tools
python=$(need_conda readers python=3.12 prov rocrate xarray pandas scipy h5py jsonschema pyyaml)/bin/python

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit
PATH=$root:$PATH "$python" "$root/tests/readers/check.py"
