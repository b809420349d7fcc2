import { EXIT, visit } from 'unist-util-visit';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import { markdownTree } from './fragments.ts';

const OPENING = 2000;
/** An image after this many letters illustrates the text. */
const LONGEST_LEAD = 120;
const NO_LOGO = /badge|shield|screen|demo|sponsor|diagram/i;
/** A README that is also shown by a package registry names its images by their URLs on GitHub. */
const ON_GITHUB =
  /^https:\/\/(raw\.githubusercontent\.com\/[^/]+\/[^/]+|github\.com\/[^/]+\/[^/]+\/(raw|blob))\/(refs\/heads\/)?[^/]+/;

/** The file of the image that the repository's README opens with. */
export function openingImage(repo: Repository): string | undefined {
  const readme = repo.find('README.md', true);
  let found: string | undefined;
  let letters = 0;
  visit(markdownTree((readme && repo.text(readme)?.slice(0, OPENING)) ?? ''), (node) => {
    if (node.type === 'text') letters += node.value.trim().length;
    if (node.type === 'element' && node.tagName === 'img') {
      const file = joinPath(splitUrl(String(node.properties.src).replace(ON_GITHUB, '')).path);
      if (!NO_LOGO.test(file) && repo.isFile(file)) found = file;
    }
    return found !== undefined || letters > LONGEST_LEAD ? EXIT : undefined;
  });
  return found;
}
