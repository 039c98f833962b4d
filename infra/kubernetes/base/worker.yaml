apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
spec:
  # There is no replicas, so that applying this again does not undo a scaling.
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
            - name: DROPSPEC_METRICS_HOST
              valueFrom: { fieldRef: { fieldPath: status.podIP } }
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
            # Below its two threads, as a node with two CPUs keeps some for itself. There is no limit on CPU.
            requests: { cpu: 1500m, memory: 512Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
