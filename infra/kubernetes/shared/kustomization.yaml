# The base, with the results on a volume that the workers share. It needs a storage class with ReadWriteMany, such as NFS.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: dropspec
resources:
  - ../base
  - claim.yaml
patches:
  - path: aggregator.yaml
  - path: worker.yaml
  - path: no-claim.yaml
