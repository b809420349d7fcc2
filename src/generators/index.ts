import type { Syntax } from '../markdown/dialects/dialect.ts';
import { docsify } from './docsify/index.ts';
import { docusaurus } from './docusaurus/index.ts';
import { fumadocs } from './fumadocs/index.ts';
import type { Conventions, Generator } from './generator.ts';
import { gitbook } from './gitbook/index.ts';
import { github } from './github/index.ts';
import { hugo } from './hugo/index.ts';
import { jekyll } from './jekyll/index.ts';
import { mdbook } from './mdbook/index.ts';
import { mintlify } from './mintlify/index.ts';
import { mkdocs } from './mkdocs/index.ts';
import { nextra } from './nextra/index.ts';
import { sphinx } from './sphinx/index.ts';
import { starlight } from './starlight/index.ts';
import { vitepress } from './vitepress/index.ts';

/** Where two disagree, the earlier is right. Plain GitHub stays last. */
export const GENERATORS: Generator[] = [
  mkdocs,
  starlight,
  vitepress,
  mdbook,
  gitbook,
  docsify,
  docusaurus,
  nextra,
  fumadocs,
  mintlify,
  sphinx,
  jekyll,
  hugo,
  github,
];

export { plainSite } from './github/index.ts';

export const SYNTAXES: Syntax[] = GENERATORS.flatMap(({ syntax }) => syntax ?? []);

export const CONVENTIONS: Conventions[] = GENERATORS.flatMap(({ conventions }) => conventions ?? []);
