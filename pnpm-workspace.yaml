packages:
  - packages/*/*
  - apps/*

# Every binary that we need ships inside its package, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

# One version of each library that several packages use.
catalog:
  cac: 7.1.1
  p-queue: 9.3.5
  smol-toml: 1.9.1
  zod: 4.6.7
