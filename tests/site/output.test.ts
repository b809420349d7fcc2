import { expect, test } from 'vitest';
import { OUTPUT_RECORD } from '../../src/repository/output-record.ts';
import { updateOutput } from '../../src/site/output.ts';
import { listFiles } from '../../src/system/files.ts';
import { makeFolder, read, write } from '../support/repo.ts';

const site = (files) => new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]));

test("removes what an earlier build wrote, and keeps the user's files", () => {
  const folder = makeFolder({ CNAME: 'acme.dev' });
  updateOutput(site({ 'index.html': '1', 'old/index.html': '1', 'gone/index.html': '1' }), folder);
  write(folder, { 'old/notes.txt': 'mine' });
  updateOutput(site({ 'index.html': '2', gone: 'now a file' }), folder);
  expect(listFiles(folder)).toEqual([OUTPUT_RECORD, 'CNAME', 'gone', 'index.html', 'old/notes.txt']);
  expect(read(folder, 'index.html')).toBe('2');
});

test('refuses to replace a file that it did not write, before writing any', () => {
  const folder = makeFolder({ 'index.html': 'mine' });
  expect(() => updateOutput(site({ 'a.html': '', 'index.html': 'ours' }), folder)).toThrow(
    /did not write.*index\.html/,
  );
  expect(listFiles(folder)).toEqual(['index.html']);
});

test('opens a version 1 record, and does not follow it out of the folder', () => {
  const record = '{"version":1,"files":["stale.html","../victim"]}';
  const parent = makeFolder({ victim: '', 'out/stale.html': '', [`out/${OUTPUT_RECORD}`]: record });
  updateOutput(site({}), `${parent}/out`);
  expect(listFiles(parent)).toEqual([`out/${OUTPUT_RECORD}`, 'victim']);
});
