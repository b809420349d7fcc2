import type { Loss } from '../../report/problem.ts';

/** One spelling of template or container syntax. */
export interface Sign {
  /** Global. Its first group is how the syntax opens, and its second, if any, the name. */
  pattern: RegExp;
  /** What a message calls it. */
  kind: string;
  /** What to write in its place. */
  instead: string;
  /** Prose may look like this too, so it counts only in docs that are written for a generator. */
  isAmbiguous?: true;
  /** What its problems share. By default, how it opens. */
  cause?(name: string): string;
  /** By default, it may stand for content. */
  loss?: Loss;
}

/** Stands for a piece of code in the text that patterns see. */
export const CODE = '\uFFFC';

const MARKDOWN = 'Write it as Markdown';
const VALUE = 'Write its value in its place';

const shortcode = { kind: 'shortcode', instead: MARKDOWN, cause: (name: string) => `{{< ${name} >}}` };
const tag = { kind: 'template tag', instead: MARKDOWN, cause: (name: string) => `{% ${name} %}` };
const variable = {
  loss: 'detail' as const,
  kind: 'template variable',
  instead: VALUE,
  cause: (name: string) => `{{ ${name} }}`,
};
const role = {
  loss: 'detail' as const,
  kind: 'role',
  instead: 'Write it as a link or as text',
  cause: (name: string) => `{${name}}`,
};
const block = { kind: 'block', instead: 'Write it as Markdown, or as an aside such as "> [!NOTE]"' };
const script = { kind: 'statement', instead: 'Rename the page to ".mdx"', cause: (name: string) => name };

export const DIRECTIVE = { ...block, kind: 'directive', cause: (name: string): string => `{${name}}` };

export const COMPONENT = { kind: 'component', instead: MARKDOWN, cause: (name: string): string => `<${name}>` };

/** Closing tags are left out, so that a pair is one problem. Of two signs at one place, the earlier counts. */
export const SIGNS: Sign[] = [
  // Its end may be in another block: a line that starts with `>}}` is a quote.
  { ...shortcode, pattern: /(\{\{[<%]\s*([a-z][\w./-]*))(?:[^]{0,2000}?[>%]\}\})?/gi },
  { ...tag, pattern: /(\{%[-+]?\s*(?!end|else|elsif|elif|when)([a-z][\w-]*))[^]{0,2000}?%\}/gi, isAmbiguous: true },
  { ...tag, pattern: /(\{%-?\s*(include[\w-]*)\s+["']?[\w./-]+\.\w+)[^]{0,2000}?%\}/g },
  { ...tag, pattern: /(\{\{ *(#[a-z][\w-]*))[^{}\n]*\}\}/gi, cause: (name) => `{{${name}}}`, isAmbiguous: true },
  { ...variable, pattern: /(?<=^|\]\()(\{\{-?\s*((?:site|page)\.[\w.]+|\$frontmatter[\w.]*))[^{}]*\}\}(?=$|[/)])/gm },
  { ...variable, pattern: /(?<![${])(\{\{-?\s*([$.]?[a-z_][\w.-]*|["']))[^{}\n]*\}\}/gi, isAmbiguous: true },
  { ...DIRECTIVE, pattern: /^[ \t]*(:{3,} *\{([a-z][\w:-]*)\}).*/gim },
  { ...role, pattern: new RegExp(String.raw`(?<![\w$/{${CODE}])(\{([a-z][\w:+-]+)\})${CODE}`, 'g') },
  {
    kind: 'label',
    instead: 'Write it as <a id="…"></a>',
    pattern: /^(\([a-z][\w:./-]*\)=)[ \t]*$/gim,
    cause: () => '(label)=',
  },
  { ...block, pattern: /^[ \t]*(:{3,} *\{ *[.#][\w-]+).*/gm },
  { ...block, pattern: /^[ \t]*(:{3,} *[a-z][\w.-]*).*/gim, isAmbiguous: true },
  { ...block, pattern: /^[ \t]*(::[a-z][\w-]*)(?:[[{].*)?$/gm, isAmbiguous: true },
  { ...block, pattern: /^[ \t]*(\/{3,} *[a-z][\w-]*) +\| .*/gim },
  { ...block, pattern: /^[ \t]*(\/{3,} *[a-z][\w-]*)[ \t]*$/gim, isAmbiguous: true },
  { ...block, pattern: /^[ \t]*((?:!!!|\?\?\?\+?) *[a-z][\w-]*).*/gim, isAmbiguous: true },
  { ...block, pattern: /^[ \t]*(===[!+]* +)["'].*["'][ \t]*$/gm, isAmbiguous: true },
  { ...DIRECTIVE, pattern: /^(\.\. ([a-z][\w:-]*)::)(?: .*)?$/gm, cause: (name) => `.. ${name}::`, isAmbiguous: true },
  { kind: 'include', instead: MARKDOWN, pattern: /(\{!)[>+-]* *[\w./-]+\.\w+[^{}\n]*!\}/g, isAmbiguous: true },
  { kind: 'include', instead: MARKDOWN, pattern: /^(\{\*) +[\w./-]+\.\w+.*\*\}$/gm, isAmbiguous: true },
  { kind: 'include', instead: MARKDOWN, pattern: /^(-+8<-+).*/gm, isAmbiguous: true },
  {
    kind: 'attribute list',
    instead: 'Remove it',
    loss: 'detail',
    pattern: /(\{:) *[.#a-z][^{}\n]*\}/g,
    isAmbiguous: true,
  },
  { ...script, pattern: /^((import) )[\w$*,{}\s]{1,500}\sfrom\s+(["'])(?:@|~|\.\.?\/)[^"'\n]+\3;?[ \t]*$/gm },
  { ...script, pattern: /^((import) )(?:[\w$*,{}\s]{1,500}\sfrom\s+)?(["'])[^"'\n]+\3;?[ \t]*$/gm, isAmbiguous: true },
  {
    ...script,
    pattern: /^((export) )(?:(?:const|let) [\w$]+ *=|(?:default |async )*function\b.*\(|default [({]).*/gm,
    isAmbiguous: true,
  },
];

/** Text that matches none of this has no sign. */
export const ANY_SIGN = /\{|::|\/\/\/|!!!|\?\?\?|===|8<|\)=|(?:im|ex)port |<[A-Za-z]/;

/** Languages that R Markdown and Quarto write in braces. Such a fence is code, and shows as code. */
export const CODE_IN_BRACES =
  /^(r|python|julia|ojs|bash|sh|zsh|sql|js|javascript|css|c|cpp|rcpp|stan|java|ruby|perl|go|rust|scala|text|math|mermaid|code|code-block|code-cell|sourcecode)$/i;
