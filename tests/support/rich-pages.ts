import { docs } from './plan.ts';
import { svg } from './repo.ts';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

/** A page for each interactive feature. */
export const RICH_PAGES = docs({
  'index.md': '# Home\n\nSee [tabs](tabs.md).',
  'plain.md':
    '> [!NOTE]\n> Nothing to run, and a [link](index.md).\n\n- [x] Done\n\n$$\na^2\n$$\n\n??? tip "More"\n    Text',
  'tabs.md': `${fence('sh npm2yarn', 'npm install a')}${fence('sh npm2yarn', 'npx b')}\n<!-- tabs -->\n### One\nFirst\n### Two\n#### Deep\n<!-- /tabs -->`,
  'more-tabs.md': fence('sh npm2yarn', 'npm install c'),
  'variants.md': [
    '---\nvariants:\n  framework: { node: Node.js, bun: Bun }\n---\n## Shared',
    '<!-- variant framework=node -->\n## With Node\n<!-- variant framework=bun -->\n## With Bun\n<!-- /variant -->',
  ].join('\n'),
  'placeholders.json': '{"<API_KEY>": "API key", "HOST": {"label": "Host", "default": "a.example"}}',
  'placeholders.md': `Your key is <API_KEY>.\n\n${fence('js', 'curl -u <API_KEY> <API_KEY> HOST')}`,
  'zoom.md': '![A square](square.svg)',
  'square.svg': svg('teal'),
});
