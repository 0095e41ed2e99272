/** Speaks to Slurm through sbatch, squeue, scancel, sinfo and scontrol. It needs no accounting. */
package org.skerry.slurm;
