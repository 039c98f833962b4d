# Give it a role in your cloud, and the secret needs no keys.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: bucket
automountServiceAccountToken: false
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: bucket
spec:
  podSelector:
    matchExpressions:
      - { key: app.kubernetes.io/name, operator: In, values: [aggregator, worker, shard] }
  policyTypes: [Egress]
  egress:
    # HTTPS, a node's agent for credentials, and MinIO. Add your server's port if it has another, and its address if that is fixed.
    - ports: [{ port: 443 }, { port: 80 }, { port: 9000 }]
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
