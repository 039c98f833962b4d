# The base, with workers that scale from zero. It needs KEDA 2.15 or later, in the namespace keda.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - ../base
  - scaling.yaml
