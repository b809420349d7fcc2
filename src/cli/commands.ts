import { OPTION_ROWS, type OptionRow } from '../options/table.ts';

export const COMMANDS = {
  build: {
    summary: 'Build the site into the folder that --output names.',
    example: 'docs-action build --output site --site https://docs.example.com',
  },
  check: {
    summary: 'Report the problems of the docs, with no toolchain and no build.',
    example: 'docs-action check --format json',
  },
  dev: {
    summary: 'Serve the site on this machine, and reload it when a file changes.',
    example: 'docs-action dev ../my-project --port 8080',
  },
  init: {
    summary: 'Write the workflow that publishes the site to GitHub Pages. Flags become its inputs.',
    example: 'docs-action init --docs handbook --strict',
  },
  serve: {
    summary: 'Serve a folder that holds a built site, as GitHub Pages would.',
    example: 'docs-action serve docs-preview --base /my-project',
  },
  install: {
    summary: 'Install every locked toolchain into the cache, so that later builds need no network.',
    example: 'DOCS_ACTION_CACHE=/opt/docs-action docs-action install',
  },
} as const;

export type Command = keyof typeof COMMANDS;

/** Flags that are not inputs of the action. One with no `commands` is for all. */
export const OWN_FLAGS = {
  port: { description: 'The port to serve on. Default: 4321, or the next free one.', commands: ['dev', 'serve'] },
  host: {
    description: 'The address to serve on; `0.0.0.0` in a container.',
    default: '127.0.0.1',
    commands: ['dev', 'serve'],
  },
  fix: {
    description: 'Correct the links that have exactly one right path, and list them.',
    switch: true,
    commands: ['check'],
  },
  against: {
    description:
      'A branch, tag, commit or folder that holds the site as it is published today. Lists each URL, anchor and feed that would stop working.',
    commands: ['check'],
  },
  pull_requests: {
    description: 'Write the workflow that checks pull requests instead.',
    switch: true,
    commands: ['init'],
  },
  format: { description: 'Print the result as `text` or `json`.', default: 'text', commands: ['check'] },
  json: { description: 'The same as --format json.', switch: true, commands: ['check'] },
  help: { description: 'Show this text.', switch: true },
  version: { description: 'Show the version.', switch: true },
} as const satisfies Record<string, OptionRow & { commands?: Command[] }>;

export type OwnFlag = keyof typeof OWN_FLAGS;

export const INPUT_FLAGS = OPTION_ROWS.filter(([, row]) => !row.actionOnly);
