#!/bin/sh
# Computes a sweep as a Slurm job array, and then completes its result:
#   examples/slurm-array.sh sweep.yaml table.zarr [SHARDS]
# Both paths must be on a disk that all nodes share. Run it again to resume.
set -eu
export SWEEP="$1" OUTPUT="$2"
shards="${3:-16}"
resources='--cpus-per-task=2 --mem=2G --time=2:00:00'

array=$(sbatch --parsable $resources --array="0-$((shards - 1))" --wrap 'dropspec run "$SWEEP" -o "$OUTPUT" --shard slurm')
# However the shards end, this computes what they have left.
sbatch $resources --dependency="afterany:${array%%;*}" --wrap 'dropspec run "$SWEEP" -o "$OUTPUT"'
