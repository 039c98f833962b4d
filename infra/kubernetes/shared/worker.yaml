apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
  namespace: dropspec
spec:
  template:
    spec:
      securityContext:
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
      containers:
        - name: worker
          args: [worker, --threads, '2', --drain-timeout, '25', --results, /results]
          volumeMounts: [{ name: results, mountPath: /results }]
      volumes:
        - name: results
          persistentVolumeClaim: { claimName: shared-results }
