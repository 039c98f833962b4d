packages:
  - packages/*
  - services/*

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
