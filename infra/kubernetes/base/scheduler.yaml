apiVersion: apps/v1
kind: Deployment
metadata:
  name: scheduler
spec:
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: scheduler }
  template:
    metadata:
      labels: { app.kubernetes.io/name: scheduler }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: scheduler
          image: dropspec
          args: [scheduler]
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
            requests: { cpu: 50m, memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: v1
kind: Service
metadata:
  name: scheduler
spec:
  selector: { app.kubernetes.io/name: scheduler }
  ports: [{ name: metrics, port: 9464, targetPort: metrics }]
