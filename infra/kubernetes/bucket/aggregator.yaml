apiVersion: apps/v1
kind: Deployment
metadata:
  name: aggregator
  namespace: dropspec
spec:
  template:
    spec:
      serviceAccountName: bucket
      containers:
        - name: aggregator
          args: [aggregator, --results, $(DROPSPEC_RESULTS)]
          envFrom: [{ secretRef: { name: bucket } }]
          volumeMounts:
            - { mountPath: /results, $patch: delete }
            - { name: scratch, mountPath: /tmp }
      volumes:
        - { name: results, $patch: delete }
        # A NetCDF result is made here before it goes up. Zarr needs next to nothing.
        - { name: scratch, emptyDir: {} }
