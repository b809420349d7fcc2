import { defineConfig } from 'vitest/config';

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
  },
});
