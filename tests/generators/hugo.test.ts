import { expect, test } from 'vitest';
import { plan, shapeOf } from '../support/plan.ts';

test('a Hugo site keeps its URLs, refs and shortcodes', async () => {
  const site = await plan({
    'hugo.toml': 'title = "Kit"',
    'content/_index.md': '# Home',
    'content/Guide/Saw.md': '---\ntitle: Saw\nslug: cutting\n---\nHi',
    'content/page.md':
      '# P\n\n[a]({{< relref "saw" >}})\n\n{{% hint warning %}}\nSharp\n{{% /hint %}}\n\n{{< tabs >}}\n{{< tab "A" >}}\nOne\n{{< /tab >}}\n{{< tab "B" >}}\nTwo\n{{< /tab >}}\n{{< /tabs >}}',
  });
  expect(site.urls('page')).toContain('/w/guide/cutting/');
  expect(shapeOf(site.article('page').html)).toBe('a caution(Warning: Sharp) tabs(A: One | B: Two)');
  expect(site.messages).toEqual([]);
});
