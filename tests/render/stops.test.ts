import { expect, test } from 'vitest';
import { Stops } from '../../src/render/stops.ts';
import { failureNote, failuresIn, withoutFailures } from '../../src/template/native/contract.ts';

const at = (use, component, isTooCostly = true) => ({ work: { use, component }, isTooCostly });

test('a component that stops Astro is off at that use, and at the second everywhere', () => {
  const stops = new Stops(['a', 'b', 'c']);
  stops.add(at('a.mdx:3', 'Loop'));
  expect(stops.off).toEqual({ 'a.mdx:3': null });
  stops.add(at('b.mdx:5', 'Loop'));
  expect([stops.off, stops.pages.size]).toEqual([{ 'a.mdx:3': null, Loop: null }, 0]);
});

test("a page's own code costs that page alone, and an exit is not called costly", () => {
  const stops = new Stops(['a', 'b']);
  stops.add({ work: { page: 'a' }, isTooCostly: false });
  expect([stops.off, [...stops.pages]]).toEqual([{}, [['a', 'it ends the process that renders it']]]);
});

test('there is an end to the runs, however many components stop Astro', () => {
  const stops = new Stops(['a', 'b']);
  const goesOn = Array.from({ length: 6 }, (_, index) => stops.add(at(`a.mdx:${index}`, `C${index}`)));
  expect([goesOn, [...stops.pages.keys()]]).toEqual([
    [true, true, true, true, true, false],
    ['a', 'b'],
  ]);
});

test('a page carries its failures whatever they say, and is published without them', () => {
  const failures = [{ name: '<A>', file: 'é.mdx', line: 1, component: 'a', reason: 'it fails with "--> <b>"' }];
  const html = `<p>Text</p>${failureNote(failures)}<!-- note -->`;
  expect([failuresIn(html), withoutFailures(html)]).toEqual([failures, '<p>Text</p><!-- note -->']);
});
