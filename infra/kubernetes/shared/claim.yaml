# Not the base's claim, whose access mode cannot be changed once it exists.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: shared-results
spec:
  # Add storageClassName, if your default class cannot be shared.
  accessModes: [ReadWriteMany]
  resources:
    requests: { storage: 100Gi }
