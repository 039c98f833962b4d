apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
  namespace: dropspec
spec:
  template:
    spec:
      serviceAccountName: bucket
      containers:
        - name: worker
          args: [worker, --threads, '2', --drain-timeout, '25', --results, $(DROPSPEC_RESULTS)]
          envFrom: [{ secretRef: { name: bucket } }]
          volumeMounts: [{ name: scratch, mountPath: /tmp }]
      volumes: [{ name: scratch, emptyDir: {} }]
