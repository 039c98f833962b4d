apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
spec:
  # There is no replicas, so that applying this again does not undo a scaling.
  # A full node has no room for a new worker beside the old one.
  strategy:
    rollingUpdate: { maxSurge: 0, maxUnavailable: 50% }
  selector:
    matchLabels: { app.kubernetes.io/name: worker }
  template:
    metadata:
      labels: { app.kubernetes.io/name: worker }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: worker
          image: dropspec
          args: [worker, --threads, '2', --drain-timeout, '25']
          env:
            - { name: DROPSPEC_REDIS_URL, value: 'redis://redis:6379' }
            - name: DROPSPEC_REDIS_PASSWORD
              valueFrom: { secretKeyRef: { name: redis, key: password } }
            # All addresses: probes come to the pod's, and kubectl port-forward to loopback.
            - { name: DROPSPEC_METRICS_HOST, value: '::' }
            - { name: DROPSPEC_METRICS_PORT, value: '9464' }
          ports: [{ name: metrics, containerPort: 9464 }]
          livenessProbe:
            httpGet: { path: /healthz, port: metrics }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /readyz, port: metrics }
            timeoutSeconds: 5
          resources:
            # With this, all four pods fit on a node with two CPUs. At scale, ask for a CPU for each thread. There is no limit.
            requests: { cpu: 650m, memory: 512Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
