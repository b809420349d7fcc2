import { expect, test } from 'vitest';
import { firstSizes, withTabs } from '../../src/template/header-links.ts';

const link = (label, href, more = {}) => ({ type: 'link', label, href, isCurrent: false, attrs: {}, ...more });
const group = (label, ...entries) => ({ type: 'group', label, entries });
const outside = (label) => link(label, `https://${label}.example`, { attrs: { 'data-external': '' } });
const SECTIONS = [
  group('Guide', link('One', '/one/'), link('Two', '/two/', { isCurrent: true })),
  group('API', link('Call', '/call/')),
];
const labels = (entries) => entries.map(({ label, isCurrent }) => (isCurrent ? `[${label}]` : label));

test("tabs take the places of the header's links to them, once each", () => {
  const header = [outside('chat'), link('Reference', '/call/'), link('Guide', '/two/'), link('Again', '/call/')];
  expect(labels(withTabs(header, SECTIONS))).toEqual(['chat', 'Reference', '[Guide]']);
});

test('tabs come first in a header that names none', () => {
  expect(labels(withTabs([outside('chat')], SECTIONS))).toEqual(['[Guide]', 'API', 'chat']);
});

test('a section of links to other sites is a menu', () => {
  const links = [outside('a'), outside('b')];
  expect(withTabs([], [group('Elsewhere', ...links)])).toEqual([{ label: 'Elsewhere', links }]);
});

test('entries leave the row from its end, and wide letters count double', () => {
  const sizes = (...names) =>
    firstSizes(
      names.map((name) => link(name, '/')),
      [3, 8],
    );
  expect([sizes('abcd', 'efgh', 'ijklmnop', 'q'), sizes('入门指南')]).toEqual([[0, 1, 2, 2], [1]]);
});
