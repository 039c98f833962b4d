# The base, with the results in an S3 bucket that the workers write to. Only Redis has a persistent volume.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - ../base
  - ../bucket-access
patches:
  - path: aggregator.yaml
  - path: worker.yaml
  - path: no-claim.yaml
