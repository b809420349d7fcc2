// The links from generated reference to the code that it documents.
import type { Location } from '../../report/problem.ts';
import { decodeLeniently } from '../../text/url.ts';
import { code, link } from '../../text/write-markdown.ts';

const SOURCE_LINK = /\[([^[\]\n]*)\]\(\/([^()\s#]+)#L(\d+)\)/g;

export function sourceLink({ file, line }: Location): string {
  return link('Source', file, `L${line}`);
}

/** For a repository that has no web page to link to. */
export function withoutSourceLinks(markdown: string): string {
  return markdown.replace(SOURCE_LINK, (_, _label, file: string, line: string) =>
    code(`${decodeLeniently(file)}:${line}`),
  );
}

/** For each line of a generated page, the place in the source that the nearest link above it names. */
export function sourcesByLine(markdown: string, source: string): Location[] {
  let place: Location = { file: source, line: 1 };
  return markdown.split('\n').map((line) => {
    const [, , file, number] = [...line.matchAll(SOURCE_LINK)][0] ?? [];
    if (file) place = { file: decodeLeniently(file), line: Number(number) };
    return place;
  });
}
