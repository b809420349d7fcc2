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

  publish-image:
    if: startsWith(github.event.release.tag_name, 'v')
    runs-on: ubuntu-latest
    permissions:
      contents: read
      packages: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: docker build --file Containerfile --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" --tag docs-action .
      - name: Build our docs in it, with no network and as another user
        run: docker run --rm --network none --user 4242 --volume "$PWD:/repo:ro" docs-action docs-action build --output /tmp/site
      - name: Publish it under the release's tag, and under the major one
        env:
          TAG: ${{ github.event.release.tag_name }}
          TOKEN: ${{ github.token }}
        run: |
          echo "$TOKEN" | docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin
          for tag in "$TAG" "${TAG%%.*}"; do
            docker tag docs-action "ghcr.io/${GITHUB_REPOSITORY,,}:$tag"
            docker push "ghcr.io/${GITHUB_REPOSITORY,,}:$tag"
          done
