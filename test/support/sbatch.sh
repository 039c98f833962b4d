#!/bin/sh
# Stands in for Slurm's sbatch: runs a job at once, and an array's tasks one after the other, with Slurm's variables.
set -eu
last='' clear=''
[ "${SBATCH_EXPORT:-}" != NONE ] || clear=-i
while [ "$1" != --wrap ]; do
  case "$1" in --array=0-*) last="${1#--array=0-}" ;; esac
  shift
done
if [ -z "$last" ]; then
  env $clear /bin/sh -c "$2" >&2
else
  for task in $(seq 0 "$last"); do
    env $clear SLURM_ARRAY_TASK_ID="$task" SLURM_ARRAY_TASK_MIN=0 SLURM_ARRAY_TASK_MAX="$last" SLURM_ARRAY_TASK_STEP=1 \
      SLURM_ARRAY_TASK_COUNT=$((last + 1)) /bin/sh -c "$2" >&2
  done
fi
echo 1
