import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { plan, textOf } from '../support/plan.ts';

const info = { title: 'Shop', version: '1' };
const item = (ref) => ({
  type: 'object',
  required: ['id'],
  properties: { id: { type: 'string', description: 'Its | id' }, parent: { $ref: ref } },
});
const operation = { tags: ['items'], summary: 'Get <one>', operationId: 'getItem' };
const V2 = {
  swagger: '2.0',
  info,
  produces: ['application/json'],
  definitions: { Item: item('#/definitions/Item') },
  paths: {
    '/items/{id}': {
      get: {
        ...operation,
        parameters: [{ name: 'id', in: 'path', required: true, type: 'integer' }],
        responses: { 200: { description: 'Found', schema: { $ref: '#/definitions/Item' } } },
      },
    },
  },
};
const v3 = (openapi, $ref = '#/components/schemas/Item') => ({
  openapi,
  info,
  components: { schemas: { Item: item('#/components/schemas/Item') } },
  paths: {
    '/items/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: {
        ...operation,
        responses: { 200: { description: 'Found', content: { 'application/json': { schema: { $ref } } } } },
      },
    },
  },
});

test.each([
  ['swagger.json', JSON.stringify(V2, null, 1)],
  ['openapi.yaml', stringify(v3('3.0.3'))],
  ['openapi.yml', stringify(v3('3.1.0'))],
])('%s in the docs folder needs no input', async (name, spec) => {
  const site = await plan({
    'docs/index.md': '[get](api/' + name.split('.')[0] + '/items.md#getitem)',
    [`docs/${name}`]: spec,
  });
  const id = `api/${name.split('.')[0]}`;
  expect(textOf(site.article(`${id}/items`).html)).toMatch(
    /^Get <one> GET \/items\/\{id\} · Source .*id \(required\) path integer .*Found .*id \(required\) string Its \| id parent Item .*"id": "string"/,
  );
  const line = spec.split('\n').findIndex((text) => /^\s*"?get"?:/.test(text)) + 1;
  expect(site.urls(`${id}/items`)).toEqual([
    `https://github.com/acme/widget/blob/main/docs/${name}#L${line}`,
    ...Array(2).fill(`/w/${id}/schemas/#schema-Item`),
  ]);
  expect([site.sidebar()[1], site.messages]).toEqual([
    { API: ['Overview', { Shop: ['Overview', { Items: ['Get <one>'] }, 'Schemas'] }] },
    [],
  ]);
});

test('references reach other files of the repository, and nothing else', async () => {
  const site = (ref) =>
    plan(
      {
        'docs/index.md': '',
        'spec/shop.yaml': stringify(v3('3.1.0', ref)),
        'spec/parts.json': '{"A":{"$ref":"#/B"},"B":{"properties":{"far":{}}}}',
      },
      { api: 'spec/shop.yaml' },
    );
  expect(textOf((await site('./parts.json#/A')).article('api/shop/items').html)).toContain('far any');
  for (const ref of ['../../outside.json', 'https://specs.example/a.json']) {
    expect((await site(ref)).messages).toEqual([expect.stringMatching(/^spec\/shop\.yaml:\d+ api: The reference/)]);
  }
});

test('a written page at the same URL goes above the generated part', async () => {
  const site = await plan({
    'docs/api/openapi.md': '# Our API\n\nRead this first.',
    'docs/openapi.json': JSON.stringify(v3('3.1.0')),
  });
  expect(site.article('api/openapi').page.title).toBe('Our API');
  expect(textOf(site.article('api/openapi').html)).toMatch(/^Read this first\. Version 1\. .*Get <one>/);
  expect(site.messages).toEqual([]);
});

test('a spec that cannot be read is reported, and the site goes on', async () => {
  expect((await plan({ 'docs/index.md': '', 'docs/openapi.yaml': 'a: 1\nb: [' })).messages).toEqual([
    expect.stringMatching(/^docs\/openapi\.yaml:2 api/),
  ]);
});

describe('an operation', () => {
  const body = { content: { 'application/json': { schema: { $ref: '#/components/schemas/Pet' } } } };
  const spec = {
    openapi: '3.1.0',
    info,
    servers: [{ url: 'https://api.example.com/v1' }],
    components: {
      securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
      schemas: {
        Id: { type: 'integer', description: 'A number of its own.' },
        Pet: { type: 'object', properties: { id: { $ref: '#/components/schemas/Id' } } },
      },
    },
    paths: {
      '/pets/{id}': {
        put: {
          tags: ['pets'],
          summary: 'Replace',
          security: [{ key: [] }],
          parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer', example: 7 } }],
          requestBody: body,
          'x-codeSamples': [{ lang: 'Go', source: 'client.Put(7)' }],
        },
      },
    },
    webhooks: { newPet: { post: { summary: 'Arrived', requestBody: body } } },
  };
  const site = () => plan({ 'docs/index.md': '', 'docs/openapi.yaml': stringify(spec) });

  test('gives the type and description of a field that is a reference', async () => {
    expect(textOf((await site()).article('api/openapi/pets').html)).toContain('id Id (integer) A number of its own.');
  });

  test("has the spec's samples and ours, in tabs", async () => {
    const { html, page } = (await site()).article('api/openapi/pets');
    expect([...html.matchAll(/data-label="(\w+)"/g)].map(([, label]) => label)).toEqual([
      'Go',
      'curl',
      'JavaScript',
      'Python',
    ]);
    const curl = page.parsed.blocks.find(({ code }) => code.startsWith('curl')).code;
    expect(curl).toMatch(/https:\/\/api\.example\.com\/v1\/pets\/7.*--request PUT.*Authorization: Bearer.*"id": 0/s);
  });

  test('has its method in the sidebar, and a webhook is no route', async () => {
    const built = await site();
    const links = (entries) => entries.flatMap((entry) => (entry.entries ? links(entry.entries) : entry));
    const badges = links(built.navigation('').sidebar).flatMap(({ label, badge }) =>
      badge ? `${label} ${badge.text}` : [],
    );
    expect(badges).toEqual(['Replace PUT', 'Arrived Webhook']);
    expect(textOf(built.article('api/openapi/webhooks').html)).toMatch(
      /^Arrived Webhook newPet, sent to you as POST(?!.*curl)/,
    );
  });
});
