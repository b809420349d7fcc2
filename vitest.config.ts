import { defineConfig } from 'vitest/config';

/** They run the bundle, install a toolchain, read all of the source or wait for a limit of time. */
const SLOW = [
  'tests/{e2e,compatibility}/**/*.test.ts',
  'tests/api/typescript.test.ts',
  'tests/cli/fix.test.ts',
  'tests/layers.test.ts',
  'tests/links/external.test.ts',
  'tests/report/limits.test.ts',
  'tests/system/bound.test.ts',
];

export default defineConfig({
  // Vite would list every source map that the inlined package lacks.
  logLevel: 'error',
  test: {
    globalSetup: 'tests/support/global-setup.ts',
    // The limits only end a test that hangs. A first run installs toolchains from npm.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    // It imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    projects: [
      // Importing the source takes longer than most files' tests, so these files share it.
      { extends: true, test: { name: 'quick', include: ['tests/**/*.test.ts'], exclude: SLOW, isolate: false } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
  },
});
