import { expect, test } from 'vitest';
import { splitDocuments } from '../../src/render/split-documents.ts';
import { foldersToSearch } from '../../src/template/search-parts.ts';

const pages = (lang: string, length: number): [string, string][] =>
  Array.from({ length }, (_, index) => [`${lang}/${index}/index.html`, `<html lang="${lang}">${'word '.repeat(2000)}`]);

test('a small site has one part', () => {
  expect(splitDocuments(new Map(pages('en', 20))).languages).toEqual({ en: 1 });
});

test('every page is in one part, and a new page changes only its own', () => {
  const [before = [], after = []] = [200, 201].map((length) => splitDocuments(new Map(pages('en', length))).parts);
  expect(before).toHaveLength(4);
  expect(before.flatMap((part) => [...part]).sort()).toEqual(pages('en', 200).sort());
  expect(
    after.filter((part, index) => [...part.keys()].join() !== [...(before[index]?.keys() ?? [])].join()),
  ).toHaveLength(1);
});

test('a language is searched in just the parts that have it', () => {
  const { parts, languages } = splitDocuments(new Map([...pages('en', 100), ...pages('pt-BR', 3)]));
  expect(parts.map((part) => [...part.keys()].filter((file) => file.startsWith('pt')).length)).toEqual([3, 0]);
  const set = { folder: 'v/', languages };
  expect(foldersToSearch(set, 'pt-BR')).toEqual(['v/']);
  expect(foldersToSearch(set, 'en-GB')).toEqual(['v/', 'v/part-1/']);
});
