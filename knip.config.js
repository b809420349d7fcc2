export default {
  // What is started or imported by its path.
  entry: [
    'src/*.ts',
    'src/render/grammars.ts',
    'src/cli/reload.js',
    'src/api/typescript/run-typedoc.mjs',
    'src/template/{run,config,middleware,early-middleware}.ts',
    'src/template/{*.config.mjs,components/*.astro,src/content.config.ts,client/theme-provider.js}',
    'src/template/renderer/{serve,render-job,watched-content}.ts',
    'src/template/islands/{run.ts,*.astro,pages/*.astro,*/{configure,island,jsx-runtime,page,svg}.ts}',
    'src/template/native/guard.ts',
    'src/generators/*/provided/**',
    'scripts/{run-ncc.mjs,benchmark/main.ts}',
    'tests/**/*.test.ts',
  ],
  project: ['{src,scripts,tests}/**/*.{ts,mjs,js,astro,mdx}', '!scripts/benchmark/stock/**'],
  compilers: {
    astro: (text) =>
      [
        /^---\n([^]*?)\n---/.exec(text)?.[1],
        ...[...text.matchAll(/<script src="(.+?)"/g)].map(([, file]) => `import '${file}';`),
      ].join('\n'),
  },
  // These are in the toolchains.
  ignoreDependencies: [
    'typedoc-plugin-markdown',
    '@astrojs/markdoc',
    '@astrojs/starlight-markdoc',
    '@astrojs/react',
    '@astrojs/vue',
    'clsx',
    'react',
    // The bundle copies its stylesheet.
    'infima',
  ],
  ignoreBinaries: ['kpsewhich', 'unshare'],
  ignoreExportsUsedInFile: { interface: true, type: true },
};
