import type { GraphNode } from '../contract.ts';

interface Point {
  path: string;
  x: number;
  y: number;
}

const [HEIGHT, MAX_NEIGHBOURS, MAX_LABEL] = [340, 24, 22];

function create<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** Draws a page with its neighbours around it. Each is a link, and can be dragged. */
export async function drawGraph(holder: HTMLElement): Promise<void> {
  const { page = '', url = '' } = holder.dataset;
  const graph = (await (await fetch(url)).json()) as Record<string, GraphNode | undefined>;
  const neighbours = [...new Set([...(graph[page]?.links ?? []), ...(graph[page]?.backlinks ?? [])])].filter(
    (path) => graph[path]?.exists && !graph[path].external,
  );
  const width = Math.max(holder.clientWidth, 320);
  const points = neighbours.slice(0, MAX_NEIGHBOURS).map((path, index, { length }): Point => {
    // In a crowd, every other page steps inward, so that labels do not meet.
    const [angle, reach] = [(index / length) * 2 * Math.PI + 0.4, length > 10 && index % 2 ? 0.62 : 1];
    return { path, x: Math.cos(angle) * (width / 2 - 80) * reach, y: Math.sin(angle) * (HEIGHT / 2 - 35) * reach };
  });
  points.unshift({ path: page, x: 0, y: 0 });

  const edges = points.flatMap((from) =>
    points
      .filter((to) => graph[from.path]?.links.includes(to.path))
      .map((to) => ({ from, to, line: create('line', {}) })),
  );
  const nodes = points.map((point) => {
    const title = graph[point.path]?.title ?? '';
    const label = create('text', { y: 21 }, title.length > MAX_LABEL ? `${title.slice(0, MAX_LABEL)}…` : title);
    const attributes = {
      href: point.path,
      'aria-label': title,
      'aria-current': point.path === page ? 'page' : 'false',
    };
    return { point, link: create('a', attributes, create('circle', { r: point.path === page ? 8 : 6 }), label) };
  });
  const place = (): void => {
    for (const { point, link } of nodes) link.setAttribute('transform', `translate(${point.x} ${point.y})`);
    for (const { from, to, line } of edges)
      for (const [key, value] of Object.entries({ x1: from.x, y1: from.y, x2: to.x, y2: to.y }))
        line.setAttribute(key, String(value));
  };
  const svg = create(
    'svg',
    { viewBox: `${-width / 2} ${-HEIGHT / 2} ${width} ${HEIGHT}` },
    ...edges.map(({ line }) => line),
    ...nodes.map(({ link }) => link),
  );

  for (const { point, link } of nodes) {
    let travelled = 0;
    const highlight = (on: boolean): void =>
      edges.forEach(({ from, to, line }) =>
        line.toggleAttribute('data-active', on && (from === point || to === point)),
      );
    for (const type of ['pointerenter', 'pointerleave', 'focus', 'blur'])
      link.addEventListener(type, () => highlight(type === 'pointerenter' || type === 'focus'));
    link.addEventListener('pointerdown', (event) => {
      event.preventDefault();
      link.setPointerCapture(event.pointerId);
      travelled = 0;
    });
    link.addEventListener('pointermove', (event) => {
      if (!link.hasPointerCapture(event.pointerId)) return;
      travelled += Math.hypot(event.movementX, event.movementY);
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
      if (travelled > 4) Object.assign(point, { x, y });
      place();
    });
    link.addEventListener('click', (event) => event.detail > 0 && travelled > 4 && event.preventDefault());
  }
  place();
  holder.replaceChildren(svg);
}
