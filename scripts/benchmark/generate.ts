import { writeTree } from '../../src/system/files.ts';

/** Writes short pages under `docs/`, spread over some folders. Each has a heading, a link and a line of code. */
export function generateSite(root: string, pages: number, folders: number): void {
  const pathOf = (index: number): string => `${folders > 1 ? `section-${index % folders}/` : ''}page-${index}.md`;
  const text = (index: number): string =>
    [
      `# Page ${index}`,
      `This page is about topic ${index}. See also [the next one](${folders > 1 ? '../' : ''}${pathOf((index + 1) % pages)}#usage).`,
      '## Usage',
      `\`\`\`js\nconst topic = load(${index});\n\`\`\`\n`,
    ].join('\n\n');
  writeTree(
    root,
    Array.from({ length: pages }, (_, index) => [`docs/${pathOf(index)}`, text(index)]),
  );
}
