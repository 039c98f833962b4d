#!/bin/sh
# Computes a sweep as a Slurm job array, and then completes its result:
#   examples/slurm-array.sh sweep.yaml table.zarr [SHARDS]
# Both paths must be on a disk that all nodes share. Run it again to resume.
set -eu
shards="${3:-16}"
resources='--cpus-per-task=2 --mem=2G --time=2:00:00'

quoted() { printf "'%s'" "$(printf %s "$1" | sed "s/'/'\\\\''/g")"; }
# All is written into the command, as a site may pass no variables on to its jobs.
run="PATH=$(quoted "$PATH") dropspec run $(quoted "$1") -o $(quoted "$2")"

array=$(sbatch --parsable $resources --array="0-$((shards - 1))" --wrap "$run --shard slurm/$shards")
# However the shards end, this computes what they have left.
sbatch $resources --dependency="afterany:${array%%;*}" --wrap "$run"
