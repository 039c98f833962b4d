# One sweep in shards, into a bucket, with no Redis. It needs the secret "bucket" and the config map "sweep".
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - ../namespace
  - ../bucket-access
  - jobs.yaml
patches:
  - path: pod.yaml
    target: { kind: Job }
images:
  # Add newName, for the registry that you have pushed the image to.
  - name: dropspec
    newTag: 0.1.0
