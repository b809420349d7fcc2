name: Release

on:
  release:
    types: [released]

permissions: {}

jobs:
  move-major-tag:
    if: startsWith(github.event.release.tag_name, 'v')
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - name: Point the major tag, such as v1, at this release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          major="${TAG%%.*}"
          git tag --force "$major"
          git push --force origin "refs/tags/$major"
