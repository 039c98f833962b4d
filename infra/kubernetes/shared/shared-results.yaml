apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: results
  namespace: dropspec
spec:
  # Add storageClassName, if your default class cannot be shared.
  accessModes: [ReadWriteMany]
---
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
          persistentVolumeClaim: { claimName: results }
