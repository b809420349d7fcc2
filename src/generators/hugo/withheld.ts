import { leastVisible, type Visibility } from '../../markdown/front-matter/visibility.ts';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf } from '../../text/paths.ts';
import { flattened, readCascades, type Cascade } from './cascades.ts';
import { keyOf, keysAbove, type Content, type Entry } from './content.ts';
import { dateFor } from './dates.ts';
import { isOff, isOn, readFront } from './front-matter.ts';
import { taxonomiesOf, valueAt, type Settings, type Values } from './settings.ts';
import { visibilityIn } from './visibility.ts';

/** From the most shown to the least. A `preview` is a draft, or a page whose date has not come. */
const STATUSES = ['published', 'preview', 'withheld'] as const;

type Status = (typeof STATUSES)[number];

const least = (...statuses: Status[]): Status =>
  STATUSES.findLast((status) => statuses.includes(status)) ?? 'published';
const most = (statuses: Status[]): Status => STATUSES.find((status) => statuses.includes(status)) ?? 'withheld';

interface Verdict {
  /** By its draft mark and its dates alone. */
  timely: Status;
  page: Status;
  resources: Status;
  visibility?: Visibility;
  /** Its front matter, over what cascades to it. */
  values?: Values;
  /** Why it is withheld, where Hugo might publish it. */
  doubt?: string;
}

const inDoubt = (doubt: string): Verdict => ({ timely: 'withheld', page: 'withheld', resources: 'withheld', doubt });

/** What Hugo publishes of its content. Where its versions differ, the stricter is followed and the page is reported. */
export class Publication {
  readonly problems: Problem[] = [];
  readonly #repo: Repository;
  readonly #content: Content;
  readonly #siteCascades: Cascade[];
  readonly #fronts = new Map<object, { values: Values; cascades: Cascade[] } | undefined>();
  readonly #verdicts = new Map<Entry, Verdict>();
  readonly #statuses = new Map<string, Status>();

  constructor(repo: Repository, settings: Settings, content: Content) {
    this.#repo = repo;
    this.#content = content;
    this.#siteCascades = readCascades(settings.values.cascade);
    for (const entry of content.entries) {
      const verdict = entry.role === 'resource' ? undefined : this.#verdict(entry);
      this.#statuses.set(entry.file, verdict?.page ?? this.#resourceStatus(entry));
      if (verdict?.doubt) this.problems.push({ code: 'withheld', file: entry.file, line: 1, message: verdict.doubt });
    }
  }

  statusOf(file: string): Status {
    return this.#statuses.get(file) ?? 'withheld';
  }

  visibilityOf(file: string): Visibility | undefined {
    const entry = this.#content.entryOf(file);
    return entry && this.#verdicts.get(entry)?.visibility;
  }

  valuesOf(file: string): Values {
    const entry = this.#content.entryOf(file);
    return (entry && this.#verdicts.get(entry)?.values) ?? {};
  }

  /** Whether Hugo renders the list at a key, and lets it be found. It needs no file. */
  makesList(key: string, language: Entry['language']): boolean {
    const own = [key, key.toLowerCase()]
      .flatMap((path) => this.#content.pagesAt(path))
      .find((page) => page.language === language);
    const { page, visibility } = own
      ? this.#verdict(own)
      : this.#decide({ file: '', path: joinPath(key, '_index.md'), language, role: 'branch' });
    return page === 'published' && visibility !== 'unlisted';
  }

  /** A file belongs to the nearest page above it. Its translations share it. */
  #resourceStatus({ path, language }: Entry): Status {
    for (const key of keysAbove(path)) {
      const owners = this.#content.pagesAt(key).filter((page) => !this.#content.bundleAround(page));
      const beside = owners.filter((owner) => owner.language.content === language.content);
      // In a leaf bundle, HTML counts as content even without front matter.
      if (/\.html?$/i.test(path) && beside.some(({ role }) => role === 'leaf')) return 'withheld';
      if (beside.length > 0) return most(beside.map((owner) => this.#verdict(owner).resources));
      // Hugo makes the home page and the top sections itself where they have no file.
      if (!key.includes('/'))
        return this.#decide({ file: '', path: joinPath(key, '_index.md'), language, role: 'branch' }).resources;
    }
    return 'published';
  }

  #verdict(page: Entry): Verdict {
    const verdict = this.#verdicts.get(page) ?? this.#decide(page);
    this.#verdicts.set(page, verdict);
    return verdict;
  }

  #decide(page: Entry): Verdict {
    if (this.#content.bundleAround(page)) return { timely: 'withheld', page: 'withheld', resources: 'withheld' };

    const above = keysAbove(keyOf(page)).flatMap((key) =>
      this.#content.pagesAt(key).filter(({ role, language }) => role === 'branch' && language === page.language),
    );
    const unreadable = [page, ...above].find((item) => !this.#frontOf(item));
    if (unreadable)
      return inDoubt(
        `The front matter of "${unreadable.file}" cannot be read and may withhold this page, so it is not published. Correct its syntax.`,
      );
    const cascades = [
      ...[page, ...above].flatMap((item) => this.#frontOf(item)?.cascades ?? []),
      ...this.#configured(page),
    ];
    if (cascades.some(({ covers }) => !covers))
      return inDoubt(
        'A glob in the target of a cascade above this page cannot be read, so the page is withheld. Close its brackets and braces.',
      );

    const [path, kind] = [`/${keyOf(page)}`, kindOf(page)];
    const [current, old] = [path, `/${page.path}`].map((oldPath) => {
      const applying = cascades.filter(({ covers }) => covers?.({ kind, language: page.language.key, path, oldPath }));
      const values: Values = Object.assign(
        {},
        ...applying.map((cascade) => cascade.values).reverse(),
        this.#frontOf(page)?.values,
      );
      return judge(this.#repo, page, kind, values);
    }) as [Verdict, Verdict];
    const section = above.find((item) => keyOf(item) !== '' && this.#verdict(item).timely !== 'published');
    const fromSections = least(...above.filter((item) => keyOf(item) !== '').map((item) => this.#verdict(item).timely));
    const status = least(current.page, old.page, fromSections);
    const isDisputed = status !== 'published' && [current.page, old.page].includes('published');
    const dispute = section
      ? `"${section.file}" is not published, and only some versions of Hugo publish the pages below it, so this one is withheld. Mark it as a draft too, or hide the section's page with "build.render" instead.`
      : 'Versions of Hugo differ on whether the "_target.path" of a cascade covers this page, so it is withheld. Write "target" instead, or set "draft" or "build" on the page.';
    return {
      timely: least(current.timely, old.timely),
      page: status,
      resources: least(current.resources, old.resources, fromSections),
      visibility: leastVisible(current.visibility, old.visibility),
      values: current.values,
      doubt: current.doubt ?? old.doubt ?? (isDisputed ? dispute : undefined),
    };
  }

  #configured({ language }: Entry): Cascade[] {
    if (!this.#fronts.has(language))
      this.#fronts.set(language, { values: {}, cascades: readCascades(language.values.cascade) });
    return [...(this.#fronts.get(language)?.cascades ?? []), ...this.#siteCascades];
  }

  #frontOf(page: Entry): { values: Values; cascades: Cascade[] } | undefined {
    if (!this.#fronts.has(page)) {
      const front = readFront(this.#repo.text(page.file) ?? '');
      this.#fronts.set(page, front && { values: flattened(front), cascades: readCascades(front.cascade) });
    }
    return this.#fronts.get(page);
  }
}

function kindOf(page: Entry): string {
  const key = keyOf(page).toLowerCase();
  if (key === '') return 'home';
  if (page.role !== 'branch') return 'page';
  const names = taxonomiesOf(page.language.values);
  if (names.includes(key)) return 'taxonomy';
  return names.some((name) => key.startsWith(`${name}/`)) ? 'term' : 'section';
}

/** `values` is the page's front matter, over what cascades to it. */
function judge(repo: Repository, page: Entry, kind: string, values: Values): Verdict {
  const site = page.language.values;
  const name = nameOf(keyOf(page));
  const start = isOn(site.buildfuture) ? undefined : dateFor('publishdate', site, values, name);
  const end = isOn(site.buildexpired) ? undefined : dateFor('expirydate', site, values, name);
  const isDraft =
    !isOn(site.builddrafts) && (values.draft === undefined ? isOff(values.published) : isOn(values.draft));
  if ([start, end].some((date) => Number.isNaN(date?.getTime())))
    return inDoubt(
      'A date of this page, or the site\'s "timeZone", cannot be read, so the page is withheld. Write them as "2030-01-31" and "Europe/Oslo".',
    );
  const timely = least(
    isDraft || (start && !repo.hasArrived(start)) ? 'preview' : 'published',
    end && repo.hasArrived(end) ? 'withheld' : 'published',
  );
  const built = asList(site.disablekinds).some((item) => item.toLowerCase() === kind) ? 'withheld' : timely;
  const render = valueAt(values.build, 'render');
  const isRendered = !isOn(values.headless) && !isOff(render) && !/^(never|link)$/i.test(asText(render) ?? '');
  return {
    timely,
    page: isRendered ? built : 'withheld',
    resources: isOff(valueAt(values.build, 'publishResources')) ? 'withheld' : built,
    visibility: visibilityIn(values),
    values,
  };
}
