// A folder of src/ imports only from the rows below it. Folders in one row do not import each other.
const LAYERS = [
  ['github', 'cli'],
  ['pipeline'],
  ['site'],
  ['render'],
  ['plan'],
  ['blog'],
  ['navigation', 'links'],
  ['pages'],
  ['api'],
  ['sources'],
  ['generators'],
  ['markdown'],
  ['toolchains', 'styles'],
  ['options', 'interpreter'],
  ['repository'],
  ['cache'],
  ['system'],
  ['report', 'starlight'],
  ['text'],
  ['template'],
];

const inside = (folders) => `^src/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) =>
    rule(
      `${folder}-imports-only-from-below`,
      { path: inside([folder]) },
      { path: '^src/', pathNot: inside([folder, ...LAYERS.slice(index + 1).flat()]) },
    ),
  ),
);

export default {
  forbidden: [
    ...layerRules,
    rule('folder-is-in-a-layer', { path: '^src/[^/]+/', pathNot: inside(LAYERS.flat()) }, {}),
    rule('no-circle', {}, { circular: true }),
    rule(
      'generators-stay-apart',
      { path: '^src/generators/([^/]+)/' },
      { path: '^src/generators/[^/]+/', pathNot: '^src/generators/($1|shared)/' },
    ),
    rule(
      'generators-are-reached-through-the-list',
      { pathNot: '^src/generators/(index\\.ts|[^/]+/)' },
      { path: '^src/generators/(?!shared/)[^/]+/' },
    ),
    rule('only-github-imports-the-toolkit', { pathNot: '^src/github/' }, { path: '@actions/' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
