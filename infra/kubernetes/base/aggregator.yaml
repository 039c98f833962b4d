apiVersion: apps/v1
kind: Deployment
metadata:
  name: aggregator
spec:
  replicas: 1
  # A new pod on another node could not mount the volume until the old one has let go of it.
  strategy: { type: Recreate }
  selector:
    matchLabels: { app.kubernetes.io/name: aggregator }
  template:
    metadata:
      labels: { app.kubernetes.io/name: aggregator }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: aggregator
          image: dropspec
          args: [aggregator, --results, /results]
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
            requests: { cpu: 200m, memory: 512Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts: [{ name: results, mountPath: /results }]
      volumes:
        - name: results
          persistentVolumeClaim: { claimName: results }
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: results
spec:
  accessModes: [ReadWriteOnce]
  resources:
    # Until its result is whole, a sweep takes twice the result's size.
    requests: { storage: 100Gi }
