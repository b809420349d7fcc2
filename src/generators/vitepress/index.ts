import type { Container } from '../../markdown/constructs/constructs.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import type { Generator } from '../generator.ts';
import { dollarsOf } from '../shared/dollars.ts';
import { bundled } from '../shared/page-globs.ts';
import { homesOf } from '../shared/script-config.ts';
import { hasSign } from '../shared/signs.ts';
import { readVitePress } from './config.ts';
import { vitepressDialect } from './dialect.ts';
import { headingIds } from './heading-ids.ts';
import { convertHomeLayout } from './home-layout.ts';
import { VITEPRESS } from './name.ts';
import { isTemplate } from './templates.ts';
import { readMeta } from './visibility.ts';
import { convertVue } from './vue/convert.ts';
import { vueSyntax } from './vue/syntax.ts';
import { convertVuePressHome, moveFooter } from './vuepress-home.ts';
import { readVuePress } from './vuepress.ts';

function publicFolders(docs: string): string[] {
  return [joinPath(docs, 'public'), joinPath(docs, '.vuepress/public')];
}

function configuredIn(repo: Repository, folder: string): FoundSite | undefined {
  return readVitePress(repo, folder) ?? readVuePress(repo, folder);
}

function recognise(repo: Repository, docs: string): FoundSite | undefined {
  if (!hasSign(repo, docs, /^\.v(ite|ue)press$/)) return undefined;
  const configured = homesOf(docs)
    .map((folder) => configuredIn(repo, folder))
    .find((site) => site?.docs === docs);
  if (configured) return configured;
  return {
    docs,
    publishes: bundled((file) => !isTemplate(within(docs, file) ?? ''), publicFolders(docs)),
    servedFolders: publicFolders(docs),
  };
}

const plain = (): Container => ({ type: 'group', children: [] });

/** With VuePress, which it grew out of. */
export const vitepress: Generator = {
  name: VITEPRESS,
  configuredIn,
  recognise,
  conventions: { staticFolders: publicFolders },
  syntax: {
    dialects: [vitepressDialect, vueSyntax],
    transformMarkdown: convertVue,
    headingIds,
    readMeta,
    dollars: dollarsOf(VITEPRESS),
    convertFrontMatter: (front, context) => [
      ...convertHomeLayout(front, context),
      ...convertVuePressHome(front, context),
    ],
    transformHtml: moveFooter,
    codeOptions: (meta) => meta.replace(/(^|\s)\[([^"]+)\](?=\s|$)/, '$1title="$2"'),
    containers: {
      'code-group': () => ({ type: 'tabs', children: [] }),
      raw: plain,
      'v-pre': () => ({ ...plain(), data: { isRead: true } }),
    },
  },
};
