name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 26
      - run: bash .ci/run

  # The two commands of the README, with only Node and npm.
  quick:
    strategy:
      fail-fast: false
      matrix:
        include:
          # In PowerShell, npm's script loses the `--`.
          - { system: windows-2025, shell: cmd }
          - { system: macos-15, shell: bash }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 26
      - run: npm run example -- grep -in warranty LICENSE
      - run: npm test
