name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20 # the oldest that the CLI supports; the tests bring Node 24 themselves
      - if: runner.os == 'Linux'
        run: bash .ci/run
      - if: runner.os != 'Linux'
        run: npm test
      - name: Build our docs with the action
        uses: ./
        with:
          strict: ${{ runner.os == 'Linux' }} # only there is TeX installed
          artifact_name: docs-${{ matrix.os }}
