# Any Debian or Ubuntu image with Node and npm will do. scripts/base-image makes one where no image can be pulled.
ARG BASE=node:24-slim
FROM $BASE

# Python reads the sources for an API reference, and ps finds the children of a cancelled build.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates git git-lfs procps python3 \
  && rm -rf /var/lib/apt/lists/*

COPY package.json LICENSE /opt/docs-action/
COPY dist /opt/docs-action/dist
RUN ln -s /opt/docs-action/dist/cli/index.js /usr/local/bin/docs-action \
  && DOCS_ACTION_CACHE=/opt/docs-action/cache npm_config_cache=/tmp/npm docs-action install \
  && rm -rf /tmp/npm /tmp/node-compile-cache /opt/docs-action/cache/compiled \
  && chmod -R a+rX /opt/docs-action

# The toolchains are only read, and all else goes to /tmp, so that any user id can build.
ENV DOCS_ACTION_TOOLCHAINS=/opt/docs-action/cache \
    DOCS_ACTION_CACHE=/tmp/docs-action \
    HOME=/tmp
WORKDIR /repo
EXPOSE 4321

# GitLab and Jenkins start a shell in the image, which an entry point would be in the way of.
ENTRYPOINT []
CMD ["docs-action", "--help"]
