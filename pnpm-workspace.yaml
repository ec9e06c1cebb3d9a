packages:
  - packages/*
  - apps/*
  - tools

# Packages name each other by plain version ranges, so that `npm pack` and
# `pnpm pack` give the same installable tarballs.
linkWorkspacePackages: true
preferWorkspacePackages: true

# An npm install from Git leaves a node_modules that pnpm must replace unasked.
confirmModulesPurge: false

ignoredBuiltDependencies:
  - esbuild
