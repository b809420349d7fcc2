import { asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { decodeLeniently } from '../../text/url.ts';
import { readLinkList } from '../shared/link-lists.ts';
import type { TocItem } from '../toc.ts';
import type { Config } from './values.ts';

/** The file in which the `literate-nav` plugin would find a folder's navigation. */
export function literateFile({ repo, docs, plugins }: Config, folder: string): string | undefined {
  const options = plugins.get('literate-nav');
  const file = options && joinPath(docs, folder, asText(options.nav_file) ?? 'SUMMARY.md');
  return file !== undefined && repo.isFile(file) ? file : undefined;
}

/** Its list, in the form of `nav`. Only what follows a `<!--nav-->` counts, where there is one. */
export function readLiterateNav({ repo }: Config, file: string): unknown[] {
  const list = (repo.text(file) ?? '').split('<!--nav-->').at(-1) ?? '';
  // The stars of a pattern would be read as emphasis.
  const escaped = list.replace(
    /^(\s*[-*+] +)([^\s[]*\*\S*)\s*$/gm,
    (_, bullet: string, pattern: string) => bullet + pattern.replace(/[*_]/g, '\\$&'),
  );
  const convert = ({ label = '', link, children = [] }: TocItem): unknown => {
    const target = link && decodeLeniently(link);
    if (children.length > 0) return { [label]: [...(target ? [target] : []), ...children.map(convert)] };
    return target ? { [label]: target } : label;
  };
  return readLinkList(escaped).map(convert);
}
