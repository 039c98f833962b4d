# pod.yaml has what the two have in common.
apiVersion: batch/v1
kind: Job
metadata:
  name: shards
spec:
  completionMode: Indexed
  # Change the 8 in the arguments with it.
  completions: 8
  parallelism: 8
  template:
    spec:
      containers:
        - name: dropspec
          args:
            [
              run,
              /sweep/sweep.yaml,
              -o,
              $(DROPSPEC_RESULTS)/$(OUTPUT),
              --threads,
              '1',
              --shard,
              $(JOB_COMPLETION_INDEX)/8,
            ]
---
# It computes whatever is left, and completes the store. Start it once the shards are done.
apiVersion: batch/v1
kind: Job
metadata:
  name: complete
spec:
  suspend: true
  template:
    spec:
      containers:
        - name: dropspec
          args: [run, /sweep/sweep.yaml, -o, $(DROPSPEC_RESULTS)/$(OUTPUT), --threads, '1']
