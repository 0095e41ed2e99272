"""Solves one chain with PETSc, as the peer of the solver benchmark.

Usage: petsc_solve.py FOLDER. The folder holds the moves as raw big-endian arrays: indptr and
indices (int32), rates and steps (float64). Prints the seconds of the solve, v, D and the peak
resident bytes on one line.

The method is BiCGSTAB with ILU(1) on the jump chain, with the first state grounded and a relative
tolerance of 1e-11. One factorisation serves both p and h. Assembly is not timed.
"""

import resource
import sys
import time
from pathlib import Path

import numpy as np
from petsc4py import PETSc
from scipy import sparse


def main(folder: Path) -> None:
    indptr = np.fromfile(folder / "indptr", dtype=">i4").astype(np.int32)
    targets = np.fromfile(folder / "indices", dtype=">i4").astype(np.int32)
    rates = np.fromfile(folder / "rates", dtype=">f8").astype(np.float64)
    steps = np.fromfile(folder / "steps", dtype=">f8").astype(np.float64)
    states = len(indptr) - 1
    sources = np.repeat(np.arange(states, dtype=np.int32), np.diff(indptr))
    escape = np.bincount(sources, rates, states)
    drift = np.bincount(sources, rates * steps, states)
    jumps = sparse.csr_array((rates / escape[sources], (sources, targets)), (states, states))
    grounded = (sparse.eye_array(states, format="csr") - jumps)[1:, 1:].tocsr()
    grounded.sort_indices()
    matrix = PETSc.Mat().createAIJ(
        size=grounded.shape, csr=(grounded.indptr, grounded.indices, grounded.data)
    )
    from_ground = jumps[[0], 1:].toarray().ravel()
    del jumps, grounded

    start = time.perf_counter()
    solver = PETSc.KSP().create()
    solver.setOperators(matrix)
    solver.setType("bcgs")
    solver.getPC().setType("ilu")
    solver.getPC().setFactorLevels(1)
    solver.setTolerances(rtol=1e-11, max_it=5000)
    unknown, known = matrix.createVecs()
    known.array[:] = from_ground
    solver.solveTranspose(known, unknown)
    p = np.concatenate(([1.0], unknown.array)) / escape
    p /= p.sum()
    velocity = p @ drift
    known.array[:] = ((drift - velocity) / escape)[1:]
    solver.solve(known, unknown)
    h = np.concatenate(([0.0], unknown.array))
    seconds = time.perf_counter() - start

    diffusion = 0.5 * np.sum(p[sources] * rates * (steps + h[targets] - h[sources]) ** 2)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
    print(seconds, velocity, diffusion, peak)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
