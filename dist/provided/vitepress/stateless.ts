import type { FunctionalComponent, Slots, VNodeChild } from 'vue';

/** A component with no state. `props` names those that do not fall through to its element. */
export function stateless<Props extends object>(
  props: (keyof Props & string)[],
  render: (props: Props, slots: Slots) => VNodeChild,
): FunctionalComponent<Props> {
  const component: FunctionalComponent<Props> = (given, { slots }) => render(given as Props, slots);
  return Object.assign(component, { props });
}
