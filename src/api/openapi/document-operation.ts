import { sourceLink } from '../../markdown/generated/source-links.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { blocks, code, table, text } from '../../text/write-markdown.ts';
import { routeOf, type Operation } from './operation.ts';
import { requestSamples } from './samples.ts';
import { listOf, prose, type SchemaWriter } from './schema.ts';
import type { Part, Spec } from './spec.ts';

export function documentOperation(spec: Spec, writer: SchemaWriter, operation: Operation): string {
  const { keys, part, parameters, title, anchor } = operation;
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
  const security = listOf(part.security ?? (keys[0] === 'paths' ? spec.root.security : [])).map(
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
      `**${keys[0] === 'webhooks' ? 'Payload' : 'Request body'}**${request.required ? ' (required)' : ''} ${prose(request.description)}`,
    ...bodies(request),
    requestSamples(spec, writer, operation),
    ...responses,
  );
}
