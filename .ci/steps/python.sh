# shellcheck shell=bash
# Installs the Python package outside the checkout. Then it checks its types, and runs its tests,
# its notebook and the examples of its page.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
tools=$(need_conda python python=3.12 pip setuptools h5py pandas xarray scipy pyyaml pytest mypy \
  pandas-stubs nbclient ipykernel matplotlib-base)/bin

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -R pipeline/python "$work/source"
cd "$work" || exit

# The environment has the dependencies, so pip needs no index, and fails if one is missing.
"$tools/python" -m venv --system-site-packages --without-pip venv
PATH=$work/venv/bin:$root:$PATH
python -m pip install -q --no-index --no-build-isolation ./source

# The commands are too short to gain from the JVM's second compiler.
export JAVA_OPTS=-XX:TieredStopAtLevel=1
(
  (cd source && python -m mypy src)
  awk '/^```/ { inside = /python/; next } inside' "$root/docs/python.md" | python - >/dev/null
) &
beside=$!
status=0
python -m pytest -q source/tests || status=$?
wait "$beside"
exit "$status"
