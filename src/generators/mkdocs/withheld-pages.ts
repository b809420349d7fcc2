// The pages that plugins hold back for what their front matter says.
import type { Problem } from '../../report/problem.ts';
import { filesBelow } from '../../repository/listing.ts';
import { asBoolean, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { postFolder } from './blog.ts';
import { ownValues, type Cascade } from './page-values.ts';
import { instancesOf, isFromEnvironment, isMarkdown, type Config, type Values } from './values.ts';

/** A draft shows in previews. `why` is given where the author must be told. */
interface Hold {
  isDraft: boolean;
  why?: string;
}

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d*)?)? *(?:Z|([+-])(\d\d?)(?::?(\d\d))?)?)?$/i;

/** Looks at each page that `isCandidate` picks, if the site has such a plugin. */
export function readHolds(
  config: Config,
  cascade: Cascade,
  isCandidate: (file: string) => boolean,
  problems: Problem[],
): Map<string, Hold> {
  const { repo, docs } = config;
  const holds = new Map<string, Hold>();
  const plugins = ['blog', 'meta', 'encryptcontent', 'file-filter'];
  if (plugins.every((name) => instancesOf(config, name).length === 0)) return holds;
  const files = [...filesBelow(repo, docs), ...(config.copies?.keys() ?? [])];
  for (const file of files.filter((name) => isMarkdown(name) && isCandidate(name))) {
    const real = config.copies?.get(file) ?? file;
    const own = ownValues(repo, real);
    const values = cascade(file, own ?? {});
    const hold = !values
      ? { isDraft: false }
      : (lockOf(config, values) ?? (own ? draftOf(config, file, values) : unreadable(config, file)));
    if (!hold) continue;
    holds.set(file, hold);
    if (hold.why)
      problems.push({ code: 'withheld', file: real, line: 1, message: `This page is withheld, since ${hold.why}.` });
  }
  return holds;
}

function blogOf(config: Config, file: string): Values | undefined {
  return instancesOf(config, 'blog').find((options) =>
    file.startsWith(`${joinPath(config.docs, postFolder(options))}/`),
  );
}

function unreadable(config: Config, file: string): Hold | undefined {
  const matters =
    blogOf(config, file) !== undefined ||
    instancesOf(config, 'encryptcontent').length > 0 ||
    instancesOf(config, 'file-filter').some((options) => options.exclude_tag ?? options.config);
  const why = 'its front matter cannot be read, and a plugin decides by that what to publish. Correct it';
  return matters ? { isDraft: false, why } : undefined;
}

/** `encryptcontent` shows a page only to those who have a password. An empty value opens a page again. */
function lockOf(config: Config, values: Values): Hold | undefined {
  const isLocked = instancesOf(config, 'encryptcontent').some((options) => {
    const inventory = asText(options.password_file);
    const hasGlobalLevel = inventory
      ? (config.repo.text(joinPath(config.file, '..', inventory))?.includes('_global') ?? true)
      : '_global' in asRecord(options.password_inventory);
    const holds = (key: string, preset: boolean): boolean => (key in values ? values[key] !== '' : preset);
    return holds('password', 'global_password' in options) || holds('level', hasGlobalLevel) || 'use_secret' in values;
  });
  const why =
    '"encryptcontent" protects it with a password, which this site cannot. Name it in "exclude" to silence this';
  return isLocked ? { isDraft: false, why } : undefined;
}

/** A post that says whether it is a draft is taken at its word, whatever its date. */
function draftOf(config: Config, file: string, values: Values): Hold | undefined {
  const blog = blogOf(config, file);
  if (!blog) return undefined;
  const isDraft = asBoolean(values.draft);
  if (isDraft !== undefined) return isDraft ? { isDraft } : undefined;
  if (!asBoolean(blog.draft_if_future_date) && !isFromEnvironment(config, 'draft_if_future_date')) return undefined;
  const time = timeOf(asRecord(values.date).created ?? values.date);
  if (!time)
    return { isDraft: true, why: '"draft_if_future_date" is set and its date cannot be read. Write it as 2024-01-31' };
  return config.repo.hasArrived(time) ? undefined : { isDraft: true };
}

/** A time with no zone is in UTC. */
function timeOf(value: unknown): Date | undefined {
  if (value instanceof Date) return value;
  const match = TIMESTAMP.exec(asText(value) ?? '');
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const offset = (match[7] === '-' ? -1 : 1) * (part(8) * 60 + part(9));
  return new Date(Date.UTC(part(1), part(2) - 1, part(3), part(4), part(5) - offset, part(6)));
}
