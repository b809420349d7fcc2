import Slugger from 'github-slugger';
import type { ReferencePage } from '../../markdown/parsed-page.ts';
import { sourceLink } from '../../markdown/generated/source-links.ts';
import { messageOf } from '../../report/errors.ts';
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { humanize } from '../../text/humanize.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { blocks, code, link, table, text } from '../../text/write-markdown.ts';
import { failedDocs, type ApiDocs } from '../api-docs.ts';
import { documentOperation } from './document-operation.ts';
import { badgeOf, operationsOf, routeOf, type Operation } from './operation.ts';
import { listOf, prose, schemaAnchor, SchemaWriter } from './schema.ts';
import { Spec } from './spec.ts';

/** Documents a spec into `folder`: an overview, a page for each tag, and one for the schemas. */
export function documentOpenApi(repo: Repository, file: string, folder: string): ApiDocs {
  const problems: Problem[] = [];
  const written = readDataFile(repo, file, problems);
  if (!written)
    return failedDocs(
      file,
      problems[0]?.line ?? 1,
      `This spec is left out. ${problems[0]?.message.replace(' The defaults apply.', '')}`,
    );
  if (!/^[23]/.test(String(written.openapi ?? written.swagger)))
    return failedDocs(file, 1, 'This is not an OpenAPI 2 or 3 spec: it has no "openapi" or "swagger" version.');
  try {
    return documentSpec(new Spec(repo, file, written), folder);
  } catch (error) {
    return failedDocs(file, 1, `This spec is left out, since it does not have the shape of one: ${messageOf(error)}.`);
  }
}

function documentSpec(spec: Spec, folder: string): ApiDocs {
  const schemasPage = joinPath(folder, 'schemas.md');
  const writer = new SchemaWriter(spec, schemasPage);
  const operations = operationsOf(spec);
  const declared = listOf(spec.root.tags).map(asRecord);
  const byTag = new Map(declared.map((tag): [string, Operation[]] => [asText(tag.name) ?? '', []]));
  for (const operation of operations) {
    const [tag = operation.keys[0] === 'webhooks' ? 'Webhooks' : 'Operations'] = asList(operation.part.tags);
    byTag.set(tag, [...(byTag.get(tag) ?? []), operation]);
  }
  const names = new Slugger();
  for (const taken of ['index', 'readme', 'schemas']) names.slug(taken);
  const tags = [...byTag]
    .filter(([, list]) => list.length > 0)
    .map(([name, list]) => ({ name, list, file: joinPath(folder, `${names.slug(name) || names.slug('tag')}.md`) }));

  const pages = tags.map(({ name, list, file }, order): Omit<ReferencePage, 'source'> => {
    const intro = prose(declared.find((tag) => tag.name === name)?.description);
    return {
      file,
      sections: list.map(({ keys, title, anchor }) => ({ label: title, anchor, badge: badgeOf(keys) })),
      markdown: blocks(
        `---\norder: ${order}\n---`,
        `# ${text(humanize(name))}`,
        intro,
        ...list.map((operation) => documentOperation(spec, writer, operation)),
      ),
    };
  });
  const listing = (section: string, title: string, headers: string[]): string => {
    const rows = tags.flatMap(({ list, file }) =>
      list
        .filter(({ keys }) => keys[0] === section)
        .map((operation) => [link(text(operation.title), file, operation.anchor), routeOf(operation.keys)]),
    );
    return blocks(rows.length > 0 && `## ${title}`, table(headers, rows));
  };
  pages.push({
    file: joinPath(folder, 'index.md'),
    markdown: blocks(
      overview(spec),
      listing('paths', 'Operations', ['Operation', 'Route']),
      listing('webhooks', 'Webhooks', ['Webhook', 'Event']),
    ),
  });
  const schemas = Object.entries(spec.schemas).map(([name, schema]) =>
    blocks(
      `## ${text(name)} {#${text(schemaAnchor(name))}}`,
      sourceLink(spec.locate(['components', 'schemas', name], ['definitions', name])),
      writer.notes(asRecord(schema)),
      `Type: ${writer.type(schema)}`,
      writer.fields(schema),
    ),
  );
  if (schemas.length > 0) pages.push({ file: schemasPage, markdown: blocks('# Schemas', ...schemas) });

  const documented = operations.filter(({ part }) => part.summary ?? part.description).length;
  return {
    pages: pages.map((page) => ({ ...page, source: spec.file })),
    coverage: [{ module: spec.file, documented, total: operations.length }],
    problems: spec.problems,
  };
}

function overview(spec: Spec): string {
  const { title, version, summary, description } = asRecord(spec.root.info);
  const servers = listOf(spec.root.servers)
    .map(asRecord)
    .map((server) => [code(asText(server.url) ?? ''), prose(server.description)]);
  const schemes = Object.entries(asRecord(asRecord(spec.root.components).securitySchemes)).map(([name, value]) => {
    const scheme = spec.resolve(value);
    return [
      code(name),
      text(asList([scheme.type, scheme.scheme, scheme.in, scheme.name]).join(', ')),
      prose(scheme.description),
    ];
  });
  return blocks(
    `# ${text(asText(title) ?? 'API')}`,
    prose(summary),
    prose(description),
    `${asText(version) ? `Version ${text(asText(version) ?? '')}. ` : ''}${sourceLink(spec.locate(['info']))}`,
    servers.length > 0 && '## Servers',
    table(['URL', 'Description'], servers),
    schemes.length > 0 && '## Authentication',
    table(['Scheme', 'Kind', 'Description'], schemes),
  );
}
