import { isOurClass, OWN, wordsOf } from './classes.ts';

/** What a page holds, as far as styles go. */
export interface PageUse {
  kind: 'text' | 'with-components' | 'code';
  classes: string[];
  /** The words in which it may name variables, animations and fonts. */
  names: string[];
  /** The variables that it sets. */
  variables: string[];
  /** Its scripts may give any class that is, or starts with, one of these. */
  scriptWords: string[];
}

function captured(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, value = '']) => value);
}

function kindOf(classes: Set<string>): PageUse['kind'] {
  if (classes.has(OWN.page)) return 'code';
  return classes.has(OWN.island) ? 'with-components' : 'text';
}

/** `styles` and `scripts` are those of its components. Nothing, if it has no class of its author's and no component. */
export function readPageUse(html: string, styles: string[] = [], scripts: string[] = []): PageUse | undefined {
  const all = new Set(captured(html, / class(?:Name)?="([^"]*)"/g).flatMap((list) => list.split(/\s+/)));
  const classes = [...all].filter((name) => name && !isOurClass(name));
  const kind = kindOf(all);
  const inline = captured(html, / (?:style|fill|stroke)="([^"]*)"/g);
  if (kind === 'text' && classes.length === 0 && !inline.some((value) => value.includes('var('))) return undefined;
  const css = [...inline, ...styles].join(';');
  const scriptWords = [...new Set(scripts.flatMap(wordsOf))];
  return {
    kind,
    classes,
    names: [...new Set([...wordsOf(css), ...scriptWords])],
    variables: [...captured(css, /(--[\w-]+)\s*:/g), ...captured(scripts.join(), /["'`](--[\w-]+)["'`]\s*[:,]/g)],
    scriptWords,
  };
}
