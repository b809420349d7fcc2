import type { Root } from 'hast';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { runsCode } from '../../text/url.ts';
import { walk } from '../traversal/walk.ts';
import { HTML_ELEMENTS, SVG_ELEMENTS } from './elements.ts';

const names = (text: string): string[] => text.split(' ');
const MEDIA = names('src controls autoPlay loop muted playsInline poster preload');
const DRAWING = names(
  'viewBox xmlns d x y x1 x2 y1 y2 cx cy r rx ry dx dy points transform fill fillRule fillOpacity clipRule clipPath mask stroke strokeWidth strokeLineCap strokeLineJoin strokeDashArray strokeOpacity opacity offset stopColor stopOpacity gradientUnits gradientTransform fontSize fontFamily fontWeight textAnchor dominantBaseline markerStart markerEnd markerWidth markerHeight refX refY orient preserveAspectRatio href',
);

const SCHEMA: Schema = {
  tagNames: [...HTML_ELEMENTS, ...SVG_ELEMENTS],
  strip: ['script', 'style'],
  attributes: {
    '*': names(
      'id className style title lang dir hidden role tabIndex data* ariaLabel ariaLabelledBy ariaDescribedBy ariaHidden ariaSelected ariaControls align vAlign width height border cellPadding cellSpacing colSpan rowSpan span scope headers noWrap start reversed type value min max open color size face dateTime clear',
    ),
    a: names('href name target rel download hrefLang'),
    area: names('href alt coords shape'),
    map: ['name'],
    img: names('src srcSet sizes alt loading decoding useMap hSpace vSpace'),
    source: names('src srcSet sizes media'),
    track: names('src kind label srcLang default'),
    video: MEDIA,
    audio: MEDIA,
    iframe: names('src allow allowFullScreen frameBorder loading referrerPolicy sandbox scrolling'),
    input: ['checked', ['disabled', true], ['type', 'checkbox']],
    ...Object.fromEntries([...SVG_ELEMENTS].map((name) => [name, DRAWING])),
  },
  required: { input: { disabled: true, type: 'checkbox' } },
  ancestors: { title: ['svg'] },
  // Anchors keep their names, and any scheme that runs no code is allowed.
  clobber: [],
  protocols: {},
};

/** Removes whatever could run code, or cover the rest of the page. */
export function sanitizeTree(tree: Root): Root {
  const clean = sanitize(tree, SCHEMA) as Root;
  walk(clean, 'element', ({ properties }) => {
    for (const name of ['href', 'src', 'poster']) if (runsCode(String(properties[name]))) delete properties[name];
    if (/position\s*:\s*fixed/i.test(String(properties.style))) delete properties.style;
  });
  return clean;
}
