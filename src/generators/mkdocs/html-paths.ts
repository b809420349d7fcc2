import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { settingsOf } from './settings.ts';

/** MkDocs leaves raw HTML alone, so its paths start from the page's URL, a folder below its file. */
export const htmlPaths: Dialect = {
  sign: /=["']\.\.\//,
  transform(tree, context) {
    const { file } = context.request;
    if (!settingsOf(context)?.hasDirectoryUrls || /(^|\/)(index|README)\.[\w.-]+$/.test(file)) return;
    walk(tree, 'html', (node) => {
      if (context.locate(node).file !== file) return;
      node.value = node.value.replace(
        /(\s(?:src|poster|href)=["'])\.\.\/([^"'#?]+)/g,
        (written, start: string, path: string) =>
          context.files.has(joinPath(parentOf(file), path)) ? start + path : written,
      );
    });
  },
};
