apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - ../namespace
  - redis.yaml
  - scheduler.yaml
  - aggregator.yaml
  - worker.yaml
  - network-policies.yaml
images:
  # Add newName, for the registry that you have pushed the image to.
  - name: dropspec
    newTag: 0.1.0
