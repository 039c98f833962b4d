apiVersion: apps/v1
kind: Deployment
metadata:
  name: aggregator
  namespace: dropspec
spec:
  template:
    spec:
      volumes:
        - name: results
          persistentVolumeClaim: { claimName: shared-results }
