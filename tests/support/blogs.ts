import { plan, urlsIn } from './plan.ts';

/** A planned site, with the links of each list by its URL, and the ids of each feed's entries by its URL. */
export async function planBlog(files, raw) {
  const site = await plan(files, raw);
  const at = (url) => site.articles.find(({ page }) => page.url === url);
  const titlesIn = (html) => [
    ...html.matchAll(/(?:<h2>|<li(?: id="[^"]*")?>)<a href="[^"]*">([^<]*)<\/a>(?:<\/h2>|<time|<\/li>)/g),
  ];
  return {
    ...site,
    body: (url) => at(url).html,
    linksAt: (url) => urlsIn(at(url).html + at(url).appendix),
    /** The titles that the list at a URL shows, without the terms of their bylines. */
    listed: (url) =>
      at(url) && titlesIn(at(url).appendix.replace(/<div class="da-byline.*?<\/div>/g, '')).map((match) => match[1]),
    entryIds: Object.fromEntries(site.feeds.map(({ url, entries }) => [url, entries.map(({ id }) => id)])),
  };
}

export const post = (title, more = '') => `---\ntitle: ${title}\n${more}\n---\nStart of ${title}.\n\nThe rest.\n`;
