apiVersion: v1
kind: Namespace
metadata:
  name: dropspec
  labels:
    pod-security.kubernetes.io/enforce: restricted
