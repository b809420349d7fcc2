import { asText } from '../../text/loose-values.ts';
import type { Snippet } from '../existing-site.ts';
import type { Setting } from '../../interpreter/setting.ts';
import type { Repository } from '../../repository/repository.ts';

const THIS_YEAR = /\$\{\s*new Date\(\)\.get(?:UTC)?FullYear\(\)\s*\}/g;

/** The year of the build, in UTC. Caches that rest on it expire at New Year. */
export function thisYear(repo: Repository): string {
  // The repository's clock stopped when it was opened, which may have been last year.
  let year = new Date().getUTCFullYear() + 1;
  while (!repo.hasArrived(new Date(Date.UTC(year, 0)))) year--;
  return String(year);
}

/** A line of text, which may be a template that computes this year and nothing else. */
export function datedText(repo: Repository, setting: Setting): string | undefined {
  if (setting.kind !== 'unknown') return asText(setting.peek());
  const { file, line } = setting.location;
  const template = /`([^`]*)`/.exec(repo.text(file)?.split('\n')[line - 1] ?? '')?.[1] ?? '';
  const text = template.replace(THIS_YEAR, () => thisYear(repo));
  return text === template || text.includes('${') ? undefined : text;
}

/** Those of a configuration's values that are text, as HTML. */
export function htmlSnippets(...values: unknown[]): Snippet[] {
  return values.flatMap((value) => asText(value) ?? []).map((html) => ({ html }));
}
