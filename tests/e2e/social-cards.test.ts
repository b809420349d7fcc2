import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { docs } from '../support/plan.ts';
import { makeCache, makeFolder, PNG, read, write } from '../support/repo.ts';
import { build } from '../support/run.ts';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><style>rect{fill:#f00}</style><rect width="1" height="1"/></svg>';
const FLAGS = ['--social-cards', '--site', 'https://a.example/w', '--title', 'Widget', '--lang', 'en'];
const TITLES = { latin: 'Set up', chinese: '快速开始', other: '安装配置', arabic: 'دليل البدء', cherokee: 'ᏣᎳᎩ' };

const imageOf = (site, page) =>
  /og:image" content="https:\/\/a\.example\/w\/([^"]*)/.exec(read(site, `${page}/index.html`))?.[1];

async function pixelsOf(site, page) {
  const image = await loadImage(readFileSync(path.join(site, imageOf(site, page))));
  const pen = createCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const area = (...box) => Buffer.from(pen.getImageData(...box).data);
  return { size: [image.width, image.height], area, hasInk: (...box) => area(...box).some((value) => value < 60) };
}

test('each page gets a card in its own script, or else the logo, and a card is drawn once', async () => {
  const pages = Object.entries(TITLES).map(([name, title]) => [`${name}.md`, `# ${title}`]);
  const [repo, cache] = [
    makeFolder({ ...docs(Object.fromEntries(pages)), 'logo.svg': LOGO, 'mark.png': PNG }),
    makeCache(),
  ];
  const { site, log } = await build(repo, FLAGS, { cache });
  const [latin, chinese, other, arabic] = await Promise.all(
    ['latin', 'chinese', 'other', 'arabic'].map((page) => pixelsOf(site, page)),
  );
  expect([latin.size, [...latin.area(120, 110, 1, 1)]]).toEqual([
    [1200, 630],
    [255, 0, 0, 255],
  ]);
  const [left, right] = [
    [80, 280, 200, 120],
    [920, 280, 200, 120],
  ];
  expect([latin, arabic].map(({ hasInk }) => [hasInk(...left), hasInk(...right)])).toEqual([
    [true, false],
    [false, true],
  ]);
  // Boxes in the place of letters would be the same on both.
  expect(chinese.area(...left).equals(other.area(...left))).toBe(false);
  expect(read(site, 'latin/index.html')).toContain('content="summary_large_image"');
  expect([imageOf(site, 'cherokee'), log]).toEqual([
    undefined,
    expect.stringMatching(/lack a letter of 1 title.*cherokee\.md/),
  ]);

  write(repo, docs({ 'latin.md': '# Set out' }));
  const again = await build(repo, FLAGS, { cache });
  expect(again.log).toContain('Drawing 1 social card.');
  expect(imageOf(again.site, 'latin')).not.toBe(imageOf(site, 'latin'));
  expect(imageOf((await build(repo, [...FLAGS, '--logo', 'mark.png'], { cache })).site, 'cherokee')).toMatch(
    /mark.*\.png$/,
  );
});
