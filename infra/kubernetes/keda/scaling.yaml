apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: worker
spec:
  scaleTargetRef: { name: worker }
  minReplicaCount: 0
  maxReplicaCount: 50
  pollingInterval: 10
  cooldownPeriod: 120
  triggers:
    # Not the queue's length: the scheduler keeps that short, however much is left to do.
    - type: metrics-api
      metadata:
        url: http://scheduler.dropspec.svc:9464/metrics
        format: prometheus
        valueLocation: dropspec_backlog_jobs
        # Jobs for each worker: about a minute of work for its two threads.
        targetValue: '120'
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: keda
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: scheduler }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: keda }
      ports: [{ port: 9464 }]
