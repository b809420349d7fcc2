import { hash } from '../../cache/hash.ts';
import type { Page } from '../../pages/site-map.ts';
import type { Plan } from '../../plan/plan-site.ts';
import { LIMITS } from '../../report/limits.ts';
import { count } from '../../report/log.ts';
import { mapOnCores } from '../../system/parallel.ts';
import type { BuildTools } from '../../toolchains/build-tools.ts';
import { CARDS_SET } from '../../toolchains/package-sets.ts';
import type { Card } from './painter.ts';

export interface Cards {
  /** The whole URL of each page's card, if it has one. */
  urls: Map<Page, string>;
  /** By their path in the site. */
  files: Map<string, Buffer>;
  warnings: string[];
}

interface Drawn {
  png?: Buffer;
  lacksLogo: boolean;
}

/** No card holds more, and a title may be of any length. */
const LONGEST_TEXT = 300;

const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** Draws the social cards of `pages` that the store lacks. A card is named for what it shows. */
export async function drawCards(tools: BuildTools, plan: Plan, pages: Page[]): Promise<Cards> {
  const { inputs, address, identity } = plan;
  const cards: Cards = { urls: new Map(), files: new Map(), warnings: [] };
  if (!inputs.options.socialCards || plan.past) return cards;
  if (!address.site) return { ...cards, warnings: ['Social cards need the origin of the site. Set "site".'] };
  if (plan.articles.length > LIMITS.cardPages)
    return { ...cards, warnings: [`A site of more than ${LIMITS.cardPages} pages gets no social cards.`] };

  const logo = inputs.logo && inputs.repo.bytes(inputs.logo.light);
  const shared = hash(tools.toolchain.keyOf(CARDS_SET), logo);
  const root = address.site + address.base;
  const wanted = pages.map((page) => {
    const { lang, dir, title = identity.title } = page.locale;
    const card = {
      title: tidy(page.title),
      siteTitle: tidy(title),
      address: root.replace(/^\w+:\/\//, ''),
      lang,
      accent: inputs.accent?.palette.light.accent,
      isRightToLeft: dir === 'rtl' || STARTS_RIGHT_TO_LEFT.test(page.title),
    };
    return { page, card, key: hash(shared, card) };
  });
  const missing = new Map(
    wanted.filter(({ key }) => !tools.store.has(`card:${key}`)).map(({ key, card }) => [key, card]),
  );
  if (missing.size > 0) await paintAll(tools, missing, logo, /\.svg$/i.test(inputs.logo?.light ?? ''));

  const undrawn: string[] = [];
  for (const { page, key } of wanted) {
    const { png, lacksLogo } = tools.store.get<Drawn>(`card:${key}`) as Drawn;
    if (lacksLogo)
      cards.warnings = [`${inputs.logo?.light} cannot be read as an image, so the social cards have no logo.`];
    if (png) {
      cards.files.set(`_assets/cards/${key}.png`, png);
      cards.urls.set(page, `${root}/_assets/cards/${key}.png`);
    } else undrawn.push(page.file);
  }
  if (undrawn.length > 0)
    cards.warnings.push(
      `The fonts of social cards lack a letter of ${count(undrawn.length, 'title')}, such as that of ${undrawn[0]}. The logo stands in.`,
    );
  return cards;
}

function tidy(text: string): string {
  return [
    ...text
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  ]
    .slice(0, LONGEST_TEXT)
    .join('');
}

async function paintAll(
  { toolchain, store, machine }: BuildTools,
  cards: Map<string, Card>,
  logoFile: Buffer | undefined,
  isSvg: boolean,
): Promise<void> {
  // Its tables of words take a while to load.
  const { Painter } = await import('./painter.ts');
  await toolchain.use(CARDS_SET, async ({ modules }) => {
    machine.log.info(`Drawing ${count(cards.size, 'social card')}.`);
    const painter = new Painter(modules);
    const logo = logoFile && (await painter.readLogo(logoFile, isSvg));
    const lacksLogo = logoFile !== undefined && !logo;
    await mapOnCores([...cards], async ([key, card]) =>
      store.set(`card:${key}`, { png: await painter.paint(card, logo), lacksLogo } satisfies Drawn),
    );
  });
}
