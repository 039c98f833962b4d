# A part of bucket and of shards. Their pods also need the secret "bucket", which docs/deployment.md describes.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - access.yaml
