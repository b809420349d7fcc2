import { ExpressiveCode } from 'expressive-code';
import { select } from 'expressive-code/hast';
import { expect, test } from 'vitest';
import { pasteable } from '../../src/template/copy/plugin.ts';

const engine = new ExpressiveCode({
  shiki: false,
  frames: { extractFileNameFromCode: false, removeCommentsWhenCopyingTerminalFrames: false },
  plugins: [pasteable],
});

async function copied(info, code) {
  const [language, ...meta] = info.split(' ');
  const { renderedGroupAst } = await engine.render({ code, language, meta: meta.join(' ') });
  return select('.copy button', renderedGroupAst).properties.dataCode.replaceAll('\x7F', '\n');
}

test.each([
  ['console', '$ oven on\nwarm\n$ oven off\n$', 'oven on\noven off'],
  ['console', 'Welcome\n(env) me@box:~/pie$ ls\ncrust\n[root@box ~]# id', 'ls\nid'],
  ['console', '$ npm test\n> pie@1.0.0 test\n# pass 3', 'npm test'],
  ['console', '# apt update\n# apt install pie', 'apt update\napt install pie'],
  ['sh', '# First\n$ bake \\\n    --hot \\\n    > log\ndone', 'bake \\\n    --hot \\\n    > log'],
  ['sh', '$ mix &&\n> bake |\n  tee\nok', 'mix &&\nbake |\n  tee'],
  ['sh', "$ cat <<'END' > a\n$ kept\n> too\nEND\nout\n$ ls", "cat <<'END' > a\n$ kept\n> too\nEND\nls"],
  ['sh', '$ cat <<END\n> one\n> END\none', 'cat <<END\none\nEND'],
  ['sh', '$ for p in a b; do\n>   echo done\n> done\ndone', 'for p in a b; do\n  echo done\ndone'],
  ['sh', `$ post '{\n  "a": 1\n}'\nok\n$ ls # it's here\npie`, `post '{\n  "a": 1\n}'\nls # it's here`],
  ['sh', '$ echo if $((1 << 2)) ${#a} <<< x\nif 4', 'echo if $((1 << 2)) ${#a} <<< x'],
  ['zsh', '% bake\nok', 'bake'],
  ['txt', '$ bake\nok', 'bake'],
  [
    'powershell',
    'PS C:\\> bake `\n  -Hot\nok\nPS> if ($a) {\n>> cd .\\\n>> }\nok',
    'bake `\n  -Hot\nif ($a) {\ncd .\\\n}',
  ],
  ['bat', 'C:\\pie> dir\ncrust', 'dir'],
  ['python', '>>> for p in pies:\n...     eat(p)\n...\nyum\n>>> 1\n1', 'for p in pies:\n    eat(p)\n\n1'],
  ['python', 'In [1]: if a:\n   ...:     b\nOut[1]: 2', 'if a:\n    b'],
  ['patch', '  if a:\n-     b\n+     c', 'if a:\n    c'],
  ['patch', 'if a:\n-    b\n+    c\n+ d', 'if a:\n    c\nd'],
  ['diff lang="js"', '- old()\n+ next()', 'next()'],
  ['js del={2} ins={3}', 'a\nb\nc', 'a\nc'],
  ['js del="var " ins="let "', 'var let a', 'let a'],
])('%s %j is copied as what can be pasted', async (info, code, expected) => {
  expect(await copied(info, code)).toBe(expected);
});

test.each([
  ['console', '# Heat it\noven on'],
  ['sh', 'cat <<END\n$ text\nEND'],
  ['sh', '$EDITOR pie\n$(bake)'],
  ['sh', '> out.log'],
  ['powershell', '$pie = 1'],
  ['txt', '> A quotation'],
  ['js', '$ = jQuery'],
  ['python', 'def f():\n    """\n    >>> f()\n    """'],
  ['patch', '--- a/pie\n+++ b/pie\n@@ -1 +1 @@\n-a\n+b'],
  ['patch', '- only removed'],
  ['js del={1}', 'gone()'],
])('%s %j is copied whole', async (info, code) => {
  expect(await copied(info, code)).toBe(code);
});
