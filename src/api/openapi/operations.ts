import Slugger from 'github-slugger';
import { sourceLink } from '../../markdown/source-links.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { blocks, code, table, text } from '../../text/write-markdown.ts';
import { listOf, prose, type SchemaWriter } from './schema.ts';
import type { Part, Spec } from './spec.ts';

const METHODS = /^(get|put|post|delete|options|head|patch|trace)$/;

export interface Operation {
  /** Its keys in the document: `paths` or `webhooks`, the path, and the method. */
  keys: [string, string, string];
  part: Part;
  /** Those of its path too. */
  parameters: Part[];
  title: string;
  anchor: string;
}

export function routeOf([, path, method]: Operation['keys']): string {
  return code(`${method.toUpperCase()} ${path}`);
}

export function operationsOf(spec: Spec): Operation[] {
  const anchors = new Slugger();
  return ['paths', 'webhooks'].flatMap((section) =>
    Object.entries(asRecord(spec.root[section])).flatMap(([path, value]) => {
      const item = path.startsWith('x-') ? {} : spec.resolve(value);
      return Object.keys(item)
        .filter((key) => METHODS.test(key))
        .map((method): Operation => {
          const part = spec.resolve(item[method]);
          const parameters = [...listOf(item.parameters), ...listOf(part.parameters)].map((parameter) =>
            spec.resolve(parameter),
          );
          const name = asText(part.operationId) ?? `${method} ${path.replace(/\W+/g, ' ').trim()}`;
          return {
            keys: [section, path, method],
            part,
            parameters: [
              ...new Map(
                parameters
                  .filter((parameter) => parameter.name)
                  .map((parameter) => [`${parameter.in} ${parameter.name}`, parameter]),
              ).values(),
            ],
            title: asText(part.summary) ?? asText(part.operationId) ?? `${method.toUpperCase()} ${path}`,
            anchor: anchors.slug(name),
          };
        });
    }),
  );
}

export function documentOperation(
  spec: Spec,
  writer: SchemaWriter,
  { keys, part, parameters, title, anchor }: Operation,
): string {
  const bodies = (holder: Part): string[] =>
    Object.entries(asRecord(holder.content)).map(([type, media], index) =>
      index === 0 ? writer.body(type, asRecord(media)) : `Also ${code(type)}.`,
    );
  const schemaOf = (parameter: Part): unknown =>
    parameter.schema ?? asRecord(Object.values(asRecord(parameter.content))[0]).schema;
  const row = (name: string, parameter: Part): string[] => [
    code(name) + (parameter.required ? ' (required)' : ''),
    asText(parameter.in) ?? 'header',
    writer.type(schemaOf(parameter)),
    writer.notes(parameter, schemaOf(parameter)),
  ];
  const headers = ['Name', 'In', 'Type', 'Description'];
  const request = spec.resolve(part.requestBody);
  const security = listOf(part.security ?? spec.root.security).map(
    (option) => Object.keys(asRecord(option)).map(code).join(' and ') || 'none',
  );
  const responses = Object.entries(asRecord(part.responses))
    .filter(([status]) => !status.startsWith('x-'))
    .flatMap(([status, value]) => {
      const response = spec.resolve(value);
      return [
        `**Response ${code(status)}** ${prose(response.description)}`,
        table(
          headers,
          Object.entries(asRecord(response.headers)).map(([name, header]) => row(name, spec.resolve(header))),
        ),
        ...bodies(response),
      ];
    });
  return blocks(
    `## ${text(title)} {#${text(anchor)}}`,
    `${routeOf(keys)} · ${sourceLink(spec.locate(keys, keys.slice(0, 2)))}`,
    part.deprecated === true && '> [!WARNING]\n> This operation is deprecated.',
    prose(part.description),
    security.length > 0 && `**Authentication:** ${security.join(' or ')}`,
    parameters.length > 0 && '**Parameters**',
    table(
      headers,
      parameters.map((parameter) => row(String(parameter.name), parameter)),
    ),
    request.content !== undefined &&
      `**Request body**${request.required ? ' (required)' : ''} ${prose(request.description)}`,
    ...bodies(request),
    ...responses,
  );
}
