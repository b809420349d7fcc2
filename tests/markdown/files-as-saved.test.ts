import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readDataFile } from '../../src/repository/data-file.ts';
import { Repository } from '../../src/repository/repository.ts';
import { page } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const CLEAN = '---\ndescription: “Quoted”\n---\n# Café\n\nText\n\n```\na\nb\n```\n';
const shown = ({ title, description, html }) => ({ title, description, html });

test.each([
  ['a BOM', `\uFEFF${CLEAN}`, []],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n'), []],
  ['CR', CLEAN.replaceAll('\n', '\r'), []],
  ['blank lines first', `\n\n${CLEAN}`, []],
  ['UTF-16LE', iconv.encode(CLEAN, 'utf16le', { addBOM: true }), []],
  ['UTF-16BE', iconv.encode(CLEAN, 'utf16be', { addBOM: true }), []],
  [
    'UTF-16 with no mark',
    iconv.encode(CLEAN, 'utf16le'),
    ['docs/page.md:2 encoding: This file is not UTF-8, and was read as UTF-16LE. Save it as UTF-8.'],
  ],
  [
    'Windows-1252',
    iconv.encode(CLEAN, 'win1252'),
    ['docs/page.md:2 encoding: This file is not UTF-8, and was read as Windows-1252. Save it as UTF-8.'],
  ],
])('%s gives the same page', async (_, source, messages) => {
  const result = await page(source);
  expect(shown(result)).toEqual(shown(await page(CLEAN)));
  expect(result.messages).toEqual(messages);
});

describe('front matter', () => {
  test.each([
    '+++\ntitle = "T"\n+++',
    '---toml\ntitle = "T"\n---',
    '---\n{"title": "T"}\n---',
    '{\n  "title": "T"\n}',
    ';;;\n{"title": "T"}\n;;;',
    '--- \ntitle: T\n...',
  ])('%j', async (front) =>
    expect(await page(`${front}\nBody`)).toMatchObject({ title: 'T', text: 'Body', messages: [] }),
  );

  test("of other generators is passed over, and Starlight's passes through", async () => {
    const front =
      'title: 2024\nlayout: page\ntemplate: x.html\nsidebar: false\nhead: 3\ntableOfContents: false\nlastUpdated: 2020-01-02\nprev: Back';
    const { title, data, messages } = await page(`---\n${front}\n---`);
    expect({ title, data, messages }).toEqual({
      title: '2024',
      data: { tableOfContents: false, lastUpdated: '2020-01-02', prev: 'Back' },
      messages: [],
    });
  });

  test('that is bad is reported at its line, and the page is published', async () => {
    expect(await page('---\na: 1\ntitle: b: c\n---\n# H\nBody')).toMatchObject({
      title: 'H',
      text: 'Body',
      messages: [expect.stringMatching(/^docs\/page.md:3 front-matter/)],
    });
  });

  test('that is bad and may mark a draft keeps the page out', async () => {
    const { site, messages } = await page('---\ntitle: b: c\ndraft: true\n---\nSecret');
    expect(site.ids).toEqual({ 'docs/index.md': '' });
    expect(messages).toEqual([expect.stringContaining('not published')]);
  });

  test('in JavaScript is never run', async () => {
    expect((await page('---js\n{ title: (globalThis.wasRun = "T") }\n---\nBody')).messages).toEqual([
      expect.stringContaining('only YAML, TOML and JSON'),
    ]);
    expect(globalThis.wasRun).toBeUndefined();
  });

  test('runs no script', async () => {
    const front =
      'head: [{ tag: script, content: alert(1) }]\nbanner: { content: "<img alt=a onerror=alert(1)>" }\nhero: { tagline: "<script>alert(1)</script>" }';
    const { data, problems } = await page(`---\n${front}\n---`);
    expect(JSON.stringify(data)).not.toContain('alert');
    expect(problems).toHaveLength(3);
  });

  test.each([
    ['---\nSome words\n\n---\nMore', 'Some words More'],
    ['---\n\nNote: read this\n\n---\nMore', 'Note: read this More'],
    ['---\n\n## Part\n\n---\nMore', 'Part More'],
    ['---\nNo second rule', 'No second rule'],
  ])('%j is only a rule', async (source, text) => {
    expect(await page(source)).toMatchObject({ text, messages: [] });
  });
});

test('one stray byte does not spoil the rest of a UTF-8 file', async () => {
  const source = Buffer.concat([Buffer.from('naïve 指南 caf'), Buffer.from([0xe9])]);
  expect(await page(source)).toMatchObject({
    text: 'naïve 指南 café',
    messages: [expect.stringContaining('encoding')],
  });
});

test('a guess about a file that is not a page is reported too', async () => {
  const { site, messages } = await page(
    '',
    { 'c.json': iconv.encode('{"title": "Café"}', 'win1252') },
    { config: 'c.json' },
  );
  expect([site.identity.title, messages]).toEqual(['Café', [expect.stringMatching(/^c\.json:1 encoding/)]]);
});

describe.each([
  ['GBK', '安装', '先下载这个程序，然后在终端里运行它。'],
  ['Big5', '使用說明', '先下載這個程式，然後在終端機裡執行它。'],
  ['Shift_JIS', 'テスト', 'まずファイルを開いて、設定を確認します。'],
  ['EUC-JP', 'はじめに', 'まずファイルを開いて、設定を確認します。'],
  ['EUC-KR', '설치', '먼저 파일을 열고 설정을 확인합니다.'],
  ['Windows-1251', 'Установка', 'Сначала откройте файл и проверьте настройки.'],
  ['KOI8-R', 'Установка', 'Сначала откройте файл и проверьте настройки.'],
  ['Windows-1252', 'Instalação', 'Größe: 5 m² — «\u00a0déjà\u00a0» à l’été, ¿sí? Það er ½ €…'],
])('a page saved as %s', (encoding, title, sentence) => {
  test.each([
    ['only a title', `# ${title}\n`],
    ['a sentence', `# ${title}\n\n${sentence}\n`],
    ['mostly English', `# ${title}\n\n${'Run the tool and then read what it prints.\n'.repeat(200)}\n${sentence}`],
    ['long', `# ${title}\n\n${`${sentence}\n\n`.repeat(200)}`],
  ])('that is %s', async (_, source) => {
    const result = await page(iconv.encode(source, encoding));
    expect(shown(result)).toEqual(shown(await page(source)));
    expect(result.messages).toEqual([
      `docs/page.md:1 encoding: This file is not UTF-8, and was read as ${encoding}. Save it as UTF-8.`,
    ]);
  });
});

describe('a data file', () => {
  const read = (name, source) => {
    const problems = [];
    const values = readDataFile(new Repository(makeFolder({ [name]: source })), name, problems);
    return values ?? problems.map(({ message }) => message).join();
  };

  test.each([
    ['a.yml', 'a:\u00a0x\u00a0y\nb:\n\u00a0\u00a0- 1\n'],
    ['a.toml', 'a\u00a0=\u00a0"x\u00a0y"\nb = [1]\n'],
    ['a.json', '{\n\u00a0\u00a0"a":\u00a0"x\u00a0y",\n"b": [1]}'],
  ])('%s may be laid out with no-break spaces', (name, source) => {
    expect(read(name, source)).toEqual({ a: 'x\u00a0y', b: [1] });
  });

  test.each(['', '# Nothing yet\n'])('of YAML may be %j', (source) => expect(read('a.yml', source)).toEqual({}));

  test.each([
    ['a.json', '', 'it is empty'],
    ['a.json', '```json\n{}\n```', 'code fence'],
    ['a.yml', '```yaml\na: 1\n```', 'code fence'],
    ['a.toml', '```toml\na = 1\n```', 'code fence'],
  ])('%s that is %j is told why', (name, source, cause) => expect(read(name, source)).toContain(cause));

  test('with one Chinese label is not taken for Korean', () => {
    expect(read('a.json', iconv.encode('{"a": "客户案例"}', 'gbk'))).toEqual({ a: '客户案例' });
  });
});
