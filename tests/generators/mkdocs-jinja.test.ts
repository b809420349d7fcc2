import { expect, test } from 'vitest';
import { Renderer } from '../../src/generators/mkdocs/jinja/render.ts';
import { readTemplate } from '../../src/generators/mkdocs/jinja/tags.ts';
import { toValue, Undefined } from '../../src/generators/mkdocs/jinja/values.ts';
import { piecesOf, textOf } from '../../src/generators/mkdocs/templates/traced-text.ts';

const DATA = {
  s: 'a b-c',
  n: 3,
  l: [3, 1, 2],
  d: { z: 1, a: null },
  people: [
    { name: 'bo', age: 4 },
    { name: 'Al', age: 7 },
  ],
};

function render(source, syntax = {}, bound = undefined) {
  const failures = [];
  const renderer = new Renderer({
    onUndefined: 'silent',
    variable: (name) => toValue(DATA).get(name) ?? new Undefined(name),
    load: () => [],
    fail: (_, why) => failures.push(why),
  });
  const parts = readTemplate(piecesOf(source, { file: 'a.md', line: 1 }), syntax);
  return [textOf(renderer.render(parts, { names: new Map() }, bound)), ...failures];
}

// Each result is that of Jinja 3.1 in Python.
test.each([
  [
    '{{ d }} {{ l }} {{ true }} {{ 4 / 2 }} {{ 7 // 2 }} {{ -7 % 3 }} {{ 2 ** 3 }} {{ -n }}',
    "{'z': 1, 'a': None} [3, 1, 2] True 2.0 3 2 8 -3",
  ],
  ['{% for k, v in d.items() %}{{ loop.index }}{{ k }}={{ v }}{{ "," if not loop.last }}{% endfor %}', '1z=1,2a=None'],
  [
    '{% for x in l if x > 1 %}{{ loop.cycle("a", "b") }}{{ x }}{% else %}none{% endfor %}{% for x in [] %}{% else %}none{% endfor %}',
    'a3b2none',
  ],
  ['{% for x in l %}{% if x == 1 %}{% break %}{% endif %}{{ x }}{% endfor %}', '3'],
  ['{% if n < 2 %}a{% elif n is divisibleby 3 and n is not eq(4) %}b{% else %}c{% endif %}', 'b'],
  [
    '{{ u is not defined }} {{ u | default("x") }} {{ d.a | default("x", true) }} {{ u or 1 }} {{ "z" in d }} {{ 5 not in l }}',
    'True x x 1 True True',
  ],
  [
    '{{ s.split(" ") }} {{ s.title() }} {{ s.startswith(("x", "a")) }} {{ "v1.2.3".lstrip("v").rsplit(".", 1)[0] }}',
    "['a', 'b-c'] A B-C True 1.2",
  ],
  [
    '{{ "{} {b:.2f} {:03d}".format(1, 2, b=3) }} {{ "%s-%02d" % ("a", 5) }} {{ "%(k)s" | format(k=1) }} {{ "-".join(["a", "b"]) }}',
    '1 3.00 002 a-05 1 a-b',
  ],
  [
    '{{ s[1:] }} {{ s[::-1] }} {{ l[-1] }} {{ l.0 }} {{ s ~ n }} {{ "=" * 3 }} {{ l + [4] }}',
    ' b-c c-b a 2 3 a b-c3 === [3, 1, 2, 4]',
  ],
  [
    '{{ d.get("q", 5) }} {{ d.keys() | list }} {{ (d | dictsort)[0][0] }} {{ d | tojson }}',
    '5 [\'z\', \'a\'] a {"a": null, "z": 1}',
  ],
  ['{{ people | sort(attribute="name") | map(attribute="name") | map("upper") | join(", ") }}', 'AL, BO'],
  [
    '{{ people | selectattr("age", "gt", 5) | list | length }} {{ l | reject("odd") | list }} {{ people | sum(attribute="age") }}',
    '1 [2] 11',
  ],
  [
    '{% for age, group in people | groupby("age") %}{{ age }}{{ group[0].name }}{% endfor %} {{ l | batch(2) | list }} {{ l | max }}',
    '4bo7Al [[3, 1], [2]] 3',
  ],
  [
    '{{ "a\\nb" | indent(2) }} {{ "<a>" | e }} {{ s | urlencode }} {{ s | replace("b", "$&") }} {{ s | title }} {{ "aaa".replace("a", "b", 2) }}',
    'a\n  b &lt;a&gt; a%20b-c a $&-c A B-C bba',
  ],
  [
    '{{ "one two three four" | truncate(9, leeway=0) }} {{ 2.5 | round }} {{ "7" | int + 1 }} {{ "x" | int }} {{ [1, 1, 2] | unique | list }}',
    'one... 2.0 8 0 [1, 2]',
  ],
  [
    '{% set ns = namespace(t=0) %}{% for x in l %}{% set ns.t = ns.t + x %}{% set n = 0 %}{% endfor %}{{ ns.t }}{{ n }}',
    '63',
  ],
  [
    '{% set q = [] %}{% do q.append(1) %}{% set a, b = 1, 2 %}{{ q }}{{ b }}{% set t | upper %}x{% endset %}{{ t }}',
    '[1]2X',
  ],
  [
    '{% macro m(a, b=2) %}{{ a }}{{ b }}{{ caller() if caller }}{% endmacro %}{{ m(1) }}{{ m(b=3, a=4) }}{% call m(0) %}!{% endcall %}',
    '124302!',
  ],
  [
    '{% filter upper %}a{% endfilter %}{% with x = 1, y = 2 %}{{ x + y }}{% endwith %}{{ range(1, 6, 2) | list }}',
    'A3[1, 3, 5]',
  ],
  [
    'a  {%- if true -%}  b  {#- c -#}  {% endif %} {% raw %}{{ d }}{% endraw %} {{ "}}" }} {{ {"a": {"b": 1}}.a.b }}',
    'ab {{ d }} }} 1',
  ],
  [
    '{{ s.constructor is defined }} {{ l.length is defined }} {{ d.__proto__ is defined }} {{ toString is defined }}',
    'False False False False',
  ],
])('%s', (source, result) => {
  expect(render(source)).toEqual([result]);
});

test.each([
  [{ trim_blocks: true, lstrip_blocks: true }, '  {% if n %}\nyes\n  {% endif %}\n', 'yes\n'],
  [
    { line_statement_prefix: '%%', line_comment_prefix: '%#' },
    '%% if n > 5:\nno\n%% else\nyes %# why\n%% endif',
    'yes\n',
  ],
  [
    { variable_start_string: '[[', variable_end_string: ']]', block_start_string: '[[%', block_end_string: '%]]' },
    '[[% if n %]][[ l[0]]] {{ n }}[[% endif %]]',
    '3 {{ n }}',
  ],
])('the options %j apply', (syntax, source, result) => {
  expect(render(source, syntax)).toEqual([result]);
});

test.each([
  ['{{ range.constructor("return process")() }}', 'the method "constructor" is not supported'],
  ['{{ s | constructor }}', 'the filter "constructor" is written in Python'],
  ['{{ range(10 ** 9) }}', 'its range has more than 100000 items'],
  ['{{ "a" * 10 ** 12 }}', 'a value in it is out of range'],
  ['{{ .Values.name }}', 'its syntax cannot be read'],
  ['{% endif %}', 'it belongs to no open block'],
])('%s stays as written', (source, why) => {
  expect(render(`${source} {{ n }}`)).toEqual([`${source} 3`, why]);
});

test('what a tag that passed the bound would have set decides nothing', () => {
  const bound = ({ name }, work) => (name === 'set' ? undefined : work());
  const result = render('{% set hide = true %}{% if not hide %}Secret{% endif %}', {}, bound);
  expect(result).toEqual(['', 'it depends on a template that takes too much time or memory']);
});

test('a macro that never ends is stopped', () => {
  expect(render('{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}')[1]).toBe('it is nested more than 100 deep');
});
