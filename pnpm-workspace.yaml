packages:
  - packages/*
  - services/*
  - tools

# The libraries of tools/package.json, which are used from every folder.
publicHoistPattern:
  - '@jest/test-sequencer'
  - '@kubernetes-models/keda'
  - '@swc/core'
  - '@swc/jest'
  - '@types/jest'
  - fast-check
  - jest
  - jest-environment-node
  - kubernetes-models
  - oxlint
  - oxlint-tsgolint
  - playwright-core
  - prettier
  - testcontainers

# All of these ship their binaries as optional packages, or work without their native addon.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - cpu-features
  - esbuild
  - msgpackr-extract
  - protobufjs
  - ssh2
  - unrs-resolver

# The plugins use only HDF5's interface for filters, which has not changed. The same is said to npm in package.json.
peerDependencyRules:
  allowedVersions:
    h5wasm-plugins>h5wasm: '0.10'
