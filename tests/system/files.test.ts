import path from 'node:path';
import { expect, test } from 'vitest';
import { isInside, relativePath } from '../../src/system/files.ts';

test.each([
  [String.raw`D:\a\repo\docs\a b.md`, 'docs/a b.md', true],
  ['d:/A/Repo/docs/', 'docs', true],
  [String.raw`D:\a\repo`, '', true],
  [String.raw`D:\a\repo\..hidden`, '..hidden', true],
  [String.raw`D:\a\repo-2\x`, '../repo-2/x', false],
  [String.raw`D:\a\repo\docs\..\..\x`, '../x', false],
  [String.raw`C:\a\repo\x`, '../C:/a/repo/x', false],
  [String.raw`\\server\share\x`, '..///server/share/x', false],
])('on Windows, %s is %j from the repository', (file, relative, inside) => {
  const root = String.raw`D:\a\repo`;
  expect([relativePath(root, file, path.win32), isInside(root, file, path.win32)]).toEqual([relative, inside]);
});
