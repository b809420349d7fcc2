import Slugger from 'github-slugger';
import type { Badge } from '../../template/contract.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { code } from '../../text/write-markdown.ts';
import { listOf } from './schema.ts';
import type { Part, Spec } from './spec.ts';

const METHODS = /^(get|put|post|delete|options|head|patch|trace)$/;

export interface Operation {
  /** Its keys in the document: `paths` or `webhooks`, the path, and the method. */
  keys: [string, string, string];
  part: Part;
  /** Those of its path too. */
  parameters: Part[];
  servers: unknown[];
  title: string;
  anchor: string;
}

const COLOURS: Record<string, Badge['variant']> = {
  get: 'success',
  post: 'note',
  put: 'caution',
  patch: 'tip',
  delete: 'danger',
};

/** A webhook is a request that the API sends, and so no route of it. */
export function badgeOf([section, , method]: Operation['keys']): Badge {
  return section === 'webhooks'
    ? { text: 'Webhook', variant: 'default' }
    : { text: method.toUpperCase(), variant: COLOURS[method] ?? 'default' };
}

export function routeOf(keys: Operation['keys']): string {
  const [section, name, method] = keys;
  const { text, variant } = badgeOf(keys);
  const sent = section === 'webhooks' ? `, sent to you as ${code(method.toUpperCase())}` : '';
  return `<span class="da-badge" data-badge="${variant}">${text}</span> ${code(name)}${sent}`;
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
            servers: listOf(part.servers ?? item.servers ?? spec.root.servers),
            title:
              asText(part.summary) ??
              asText(part.operationId) ??
              (section === 'paths' ? `${method.toUpperCase()} ${path}` : path),
            anchor: anchors.slug(name),
          };
        });
    }),
  );
}
