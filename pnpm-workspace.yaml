packages:
  - packages/*
  - apps/*
  - tooling

# Their install scripts only check a binary and print a banner.
ignoredBuiltDependencies:
  - esbuild
  - rete
