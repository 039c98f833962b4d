apiVersion: v1
kind: Namespace
metadata:
  name: dropspec
  labels:
    pod-security.kubernetes.io/enforce: restricted
---
# Nothing gets in or out, but for what other policies allow. kubectl port-forward is not affected.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
