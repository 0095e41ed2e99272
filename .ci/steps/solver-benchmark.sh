# shellcheck shell=bash
# Keeps the comparison with PETSc working, on a small chain. Its times are not judged.
# shellcheck source=.ci/tools.sh
source .ci/tools.sh
need_debian time
petsc=$(need_conda petsc petsc4py scipy)

PETSC_PYTHON=$petsc/bin/python tests/benchmarks/run solver.AgainstPetsc point:8:500
