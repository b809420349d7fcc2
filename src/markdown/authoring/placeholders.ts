import type { Element, Root } from 'hast';
import { h } from 'hastscript';
import { tokenPattern } from '../../template/client/tokens.ts';
import type { PageContext } from '../context.ts';
import { textOf } from '../html/headings.ts';
import { labelSlot } from '../constructs/label-slots.ts';

/** The form for the placeholders that a page uses, if it uses any. Hidden until its script runs. */
export function placeholderForm(tree: Root, context: PageContext): Element | undefined {
  const { placeholders } = context.request;
  if (placeholders.length === 0) return undefined;
  const used = new Set(textOf(tree).match(tokenPattern(placeholders.map(({ token }) => token))));
  const fields = placeholders
    .filter(({ token }) => used.has(token))
    .map(({ token, label, value, description }) =>
      h(
        'label',
        h('span', label),
        h('input', {
          type: 'text',
          dataToken: token,
          placeholder: token,
          value,
          autoComplete: 'off',
          spellCheck: 'false',
        }),
        description ? h('small', description) : undefined,
      ),
    );
  return fields.length > 0
    ? h(
        'form.da-controls.da-placeholders.not-content',
        { hidden: true, ariaLabel: labelSlot(context, 'yourValues'), dataPagefindIgnore: '' },
        fields,
      )
    : undefined;
}
