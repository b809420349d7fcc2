import { nameOf } from '../../text/paths.ts';
import type { Generator } from '../generator.ts';
import { apiBlocks } from './api-blocks.ts';
import { autorefs } from './autorefs.ts';
import { callouts } from './callouts.ts';
import { CONFIG_FILES, readMkDocsConfig } from './config.ts';
import { definitionLists } from './definition-lists.ts';
import { mkdocsDialect } from './dialect.ts';
import { emphasis } from './emphasis.ts';
import { extensionBlocks } from './extension-blocks.ts';
import { headingIds } from './heading-ids.ts';
import { htmlPaths } from './html-paths.ts';
import { icons } from './icons.ts';
import { inlineMarks } from './inline-marks.ts';
import { annotations, buttons, cardBlocks, markGrids } from './material.ts';
import { MKDOCS } from './name.ts';
import { markAbbreviations, pageText } from './page-text.ts';
import { progressBars } from './progress-bars.ts';
import { markUnsearched, searchPragma } from './search.ts';
import { settingsOf } from './settings.ts';
import { dropShadowTags } from './shadow-tags.ts';
import { slashBlocks } from './slash-blocks.ts';
import { joinedSnippets } from './snippets.ts';
import { anchorTabs } from './tab-anchors.ts';
import { tablePipes } from './table-pipes.ts';
import { tagListings } from './tag-listings.ts';
import { expand } from './templates/expand.ts';

export const mkdocs: Generator = {
  name: MKDOCS,
  configuredIn: readMkDocsConfig,
  conventions: { describesSite: (_, file) => CONFIG_FILES.includes(nameOf(file)) },
  syntax: {
    dialects: [
      pageText,
      joinedSnippets,
      tablePipes,
      emphasis,
      extensionBlocks,
      apiBlocks,
      autorefs,
      slashBlocks,
      callouts,
      progressBars,
      definitionLists,
      buttons,
      icons,
      inlineMarks,
      cardBlocks,
      htmlPaths,
      searchPragma,
      tagListings,
      mkdocsDialect,
      // After snippets, which may bring the markers.
      annotations,
    ],
    transformHtml(tree, context) {
      for (const transform of [markGrids, markAbbreviations, anchorTabs, markUnsearched]) transform(tree, context);
    },
    headingIds,
    titleIsLabel: (context) => context.isFor(MKDOCS),
    excerptSeparator: (context) => settingsOf(context)?.excerptSeparator,
    convertFrontMatter(front, context) {
      dropShadowTags(front, context);
      return [];
    },
    fillsVariables: (context) =>
      context.isFor(MKDOCS) ? Boolean(settingsOf(context)?.templating?.engines.length) : undefined,
    expand,
    region: { start: /-8<-+ *\[start: *([\w.-]*)/, end: /-8<-+ *\[end: *([\w.-]*)/ },
    codeOptions: (meta) =>
      meta.replace(/\bhl_lines="([\d -]+)"/, (_, lines: string) => `{${lines.trim().replace(/ +/g, ',')}}`),
    themeFragment: /#only-(light|dark)$/,
  },
};
