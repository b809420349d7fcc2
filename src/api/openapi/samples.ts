import { jsFetch } from '@scalar/snippetz/plugins/js/fetch';
import { pythonRequests } from '@scalar/snippetz/plugins/python/requests';
import { shellCurl } from '@scalar/snippetz/plugins/shell/curl';
import { asRecord, asText } from '../../text/loose-values.ts';
import { blocks, fence } from '../../text/write-markdown.ts';
import type { Operation } from './operation.ts';
import { listOf, type SchemaWriter } from './schema.ts';
import type { Spec } from './spec.ts';

type Request = NonNullable<Parameters<typeof shellCurl.generate>[0]>;
type Pair = { name: string; value: string };

const CLIENTS = [
  { label: 'curl', language: 'sh', plugin: shellCurl },
  { label: 'JavaScript', language: 'js', plugin: jsFetch },
  { label: 'Python', language: 'python', plugin: pythonRequests },
];

const textOf = (value: unknown): string => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));

/** Tabs of requests: the spec's own `x-codeSamples`, and ours for the languages that it lacks. Nobody calls a webhook. */
export function requestSamples(spec: Spec, writer: SchemaWriter, operation: Operation): string | false {
  const own = listOf(operation.part['x-codeSamples'] ?? operation.part['x-code-samples'])
    .map((sample) => spec.resolve(sample))
    .map(({ lang, label, source }) => ({
      label: asText(label ?? lang) ?? 'Sample',
      language: (asText(lang) ?? 'txt')
        .toLowerCase()
        .replace(/^curl$/, 'sh')
        .replace(/[^\w#+-].*/, ''),
      source: textOf(source),
    }));
  const request = operation.keys[0] === 'paths' ? requestOf(spec, writer, operation) : undefined;
  const ours = CLIENTS.filter(
    ({ label }) => request && !own.some((sample) => sample.label.toLowerCase() === label.toLowerCase()),
  ).map(({ label, language, plugin }) => ({ label, language, source: plugin.generate(request) }));
  const fences = [...own, ...ours].map(({ label, language, source }) =>
    fence(`${language} [${label.replace(/["`[\]]/g, '')}]`, source.trimEnd()),
  );
  return fences.length > 0 && blocks('::: code-group', ...fences, ':::');
}

function requestOf(
  spec: Spec,
  writer: SchemaWriter,
  { keys: [, path, method], part, parameters, servers }: Operation,
): Request {
  const required = (place: string): Pair[] =>
    parameters
      .filter((parameter) => parameter.in === place && (parameter.required === true || place === 'path'))
      .map((parameter) => ({
        name: String(parameter.name),
        value: textOf(writer.example('json', parameter) ?? parameter.name),
      }));
  const { url, variables } = asRecord(servers[0]);
  const server = (asText(url) ?? '').replace(
    /\{(\w+)\}/g,
    (written, name: string) => asText(asRecord(asRecord(variables)[name]).default) ?? written,
  );
  const filled = required('path').reduce(
    (text, { name, value }) => text.replaceAll(`{${name}}`, encodeURIComponent(value)),
    path,
  );
  const [mimeType, media] = Object.entries(asRecord(spec.resolve(part.requestBody).content))[0] ?? [];
  const body = mimeType === undefined ? undefined : writer.example(mimeType, asRecord(media), true);
  const credentials = credentialsOf(spec, part.security ?? spec.root.security);
  const params = Object.entries(asRecord(body)).map(([name, value]) => ({ name, value: textOf(value) }));
  return {
    method: method.toUpperCase(),
    url: (/^https?:/.test(server) ? '' : 'https://api.example.com') + server.replace(/\/$/, '') + filled,
    headers: [
      ...(mimeType ? [{ name: 'Content-Type', value: mimeType }] : []),
      ...credentials.header,
      ...required('header'),
    ],
    queryString: [...credentials.query, ...required('query')],
    postData:
      mimeType && body !== undefined
        ? { mimeType, ...(mimeType.includes('form') ? { params } : { text: textOf(body) }) }
        : undefined,
  } as Request;
}

/** Stand-ins for what the first way to authenticate needs. */
function credentialsOf(spec: Spec, security: unknown): Record<'header' | 'query', Pair[]> {
  const found: Record<'header' | 'query', Pair[]> = { header: [], query: [] };
  for (const name of Object.keys(asRecord(listOf(security)[0]))) {
    const scheme = spec.resolve(asRecord(asRecord(spec.root.components).securitySchemes)[name]);
    const isBasic = asText(scheme.scheme)?.toLowerCase() === 'basic';
    if (scheme.type !== 'apiKey')
      found.header.push({ name: 'Authorization', value: isBasic ? 'Basic YOUR_CREDENTIALS' : 'Bearer YOUR_TOKEN' });
    else if (scheme.in === 'header' || scheme.in === 'query')
      found[scheme.in].push({ name: String(scheme.name), value: 'YOUR_KEY' });
  }
  return found;
}
