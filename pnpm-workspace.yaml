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
