# A part of base and of shards.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - namespace.yaml
