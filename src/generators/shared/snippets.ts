import { asText } from '../../text/loose-values.ts';
import type { Snippet } from '../existing-site.ts';
import type { Setting } from '../../interpreter/setting.ts';
import type { Repository } from '../../repository/repository.ts';

const THIS_YEAR = /(\s*[-–]\s*| )?\$\{new Date\(\)\.get(?:UTC)?FullYear\(\)\}/g;

/** A line of text. Where it is a template that asks for this year, it goes without, so that builds do not differ by date. */
export function undated(repo: Repository, setting: Setting): string | undefined {
  if (setting.kind !== 'unknown') return asText(setting.peek());
  const { file, line } = setting.location;
  const template = /`([^`]*)`/.exec(repo.text(file)?.split('\n')[line - 1] ?? '')?.[1] ?? '';
  const text = template.replace(THIS_YEAR, (_, dash?: string) => (dash?.trim() ? `${dash}present` : ''));
  return text === template || text.includes('${') ? undefined : text;
}

/** Those of a configuration's values that are text, as HTML. */
export function htmlSnippets(...values: unknown[]): Snippet[] {
  return values.flatMap((value) => asText(value) ?? []).map((html) => ({ html }));
}
