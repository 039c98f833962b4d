apiVersion: batch/v1
kind: Job
metadata:
  name: any
spec:
  # A shard that is killed goes on where it was.
  backoffLimit: 50
  podFailurePolicy:
    rules:
      - action: Ignore
        onPodConditions: [{ type: DisruptionTarget, status: 'True' }]
      # Bad input does not get better.
      - action: FailJob
        onExitCodes: { operator: In, values: [2] }
  template:
    metadata:
      labels: { app.kubernetes.io/name: shard }
    spec:
      restartPolicy: Never
      serviceAccountName: bucket
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: dropspec
          image: dropspec
          envFrom: [{ secretRef: { name: bucket } }]
          env:
            - name: OUTPUT
              valueFrom: { configMapKeyRef: { name: sweep, key: output } }
          resources:
            # So that a node with two CPUs has room for one. With larger nodes, ask for a whole CPU.
            requests: { cpu: 750m, memory: 512Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: sweep, mountPath: /sweep, readOnly: true }
            - { name: scratch, mountPath: /tmp }
      volumes:
        - { name: sweep, configMap: { name: sweep } }
        - { name: scratch, emptyDir: {} }
