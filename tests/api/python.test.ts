import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { docstringToMarkdown } from '../../src/api/python/docstring.ts';
import { mistakesOf, plan, textOf } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const EXPECTED =
  'Adds.\n\n**Parameters**\n\n- `a` (`int`): The first\n  number.\n- `b`: Another.\n\n**Returns**\n\n- `int`: The sum.\n\n**Raises**\n\n- `ValueError`: If too big.';

test.each([
  [
    'Google',
    'Adds.\n\nArgs:\n    a (int): The first\n        number.\n    b: Another.\n\nReturns:\n    int: The sum.\n\nRaises:\n    ValueError: If too big.',
  ],
  [
    'NumPy',
    'Adds.\n\nParameters\n----------\na : int\n    The first\n    number.\nb\n    Another.\n\nReturns\n-------\nint\n    The sum.\n\nRaises\n------\nValueError\n    If too big.',
  ],
  [
    'Sphinx',
    'Adds.\n\n:param a: The first\n    number.\n:type a: int\n:param b: Another.\n:returns: The sum.\n:rtype: int\n:raises ValueError: If too big.',
  ],
])('%s docstrings', (_, docstring) => {
  expect(docstringToMarkdown(docstring)).toBe(EXPECTED);
});

test.each([
  ['See :class:`~a.b.C` and __init__.', 'See `C` and `__init__`.'],
  ['Use.\n\n>>> f(1)\n2\n\nDone.', 'Use. ```python >>> f(1) 2 ``` Done.'],
  ['Like so::\n\n    f(*a)\n\nDone.', 'Like so: ```python f(*a) ``` Done.'],
  ['Old.\n\n.. deprecated:: 2.0\n   Use g.', 'Old. > [!WARNING] > Deprecated since 2.0. > Use g.'],
])('%j', (docstring, markdown) => {
  expect(docstringToMarkdown(docstring).replace(/\s+/g, ' ')).toBe(markdown);
});

test('a package is found, read without being run, and measured', async () => {
  const repo = makeFolder({
    'README.md': '',
    'pyproject.toml': '[project]\nname = "my-lib"',
    'src/my_lib/__init__.py':
      '"""The library."""\nopen(__file__ + ".ran", "w")\nfrom ._core import *\nfrom .tools import tool\n',
    'src/my_lib/_core.py':
      '__all__ = ["Client"]\n\nclass Client(Base):\n    """See [gone](gone.md)."""\n    async def get(self, url: str, *, n=1) -> bytes: ...\n    def _hidden(self): ...\n\ndef internal(): ...\n',
    'src/my_lib/tools.py': 'def tool():\n    """A tool."""\n',
    'src/my_lib/broken.py': '\ndef (:\n',
  });
  const site = await plan(repo, { api: 'auto' });
  const text = textOf(site.article('api/my_lib').html);
  expect(text).toContain('async def get(self, url: str, *, n=1) -> bytes');
  expect(text).not.toMatch(/_hidden|internal/);
  expect(site.urls('api/my_lib')).toEqual(
    expect.arrayContaining([
      'https://github.com/acme/widget/blob/main/src/my_lib/_core.py#L5',
      '/w/api/my_lib/tools/#tool',
    ]),
  );
  expect(site.coverage).toEqual([
    { module: 'my_lib', documented: 1, total: 2 },
    { module: 'my_lib.tools', documented: 1, total: 1 },
  ]);
  expect(site.problems.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
    'src/my_lib/_core.py:3 broken-link',
    'src/my_lib/broken.py:2 api',
  ]);
  expect(existsSync(`${repo}/src/my_lib/__init__.py.ran`)).toBe(false);
});

test.each(['auto', 'nowhere', 'README.md'])('api: %s finds nothing, which is a mistake', (api) => {
  expect(mistakesOf({ 'README.md': '' }, { api })).toEqual([expect.stringContaining(`api: "${api}"`)]);
});

const reference = (code) => plan({ 'README.md': '', 'lib/__init__.py': code }, { api: 'lib' });

test('members of a private base and attributes of __init__ are listed and counted', async () => {
  const site = await reference(
    'class _Base:\n    def close(self): ...\n\nclass Client(_Base):\n    """A client."""\n    def __init__(self):\n        """Opens."""\n        self.timeout: int = 5\n        self._secret = 1\n',
  );
  const { anchors } = site.article('api/lib').page.parsed;
  expect(anchors).toEqual(expect.arrayContaining(['Client.close', 'Client.timeout']));
  expect(anchors.join()).not.toContain('_secret');
  const [{ documented, total }] = site.coverage;
  expect(total - documented).toBe(2);
});

test('a type in a signature links to its entry', async () => {
  const site = await reference('class Reply:\n    """R."""\n\ndef get(url: str) -> list[Reply]: ...\n');
  expect(site.article('api/lib').html).toMatch(/-(&gt;|>) list\[<a href="[^"]*#Reply"[^>]*>(<[^>]+>)*Reply</);
});

test('an unclosed fence ends with its docstring', async () => {
  const site = await reference(
    'def a():\n    """Use:\n\n    ```python\n    a()\n    """\n\ndef b():\n    """Second."""\n',
  );
  expect(site.article('api/lib').page.parsed.headings.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['a', 'b']),
  );
});

test('a large module is split, and keeps its anchors', async () => {
  const methods = Array.from({ length: 40 }, (_, index) => `    def m${index}(self): ...\n`).join('');
  const site = await reference(`class One:\n${methods}\nclass Two:\n${methods}`);
  expect(textOf(site.article('api/lib/two').html)).toContain('def m39(self)');
  expect(textOf(site.article('api/lib').html)).not.toContain('def m39(self)');
  expect(site.article('api/lib').page.parsed.anchors).toEqual(expect.arrayContaining(['One', 'Two.m39']));
  expect(site.messages).toEqual([]);
});
