// The HTML that a page may use. Any other tag is text, as in `Vec<T>` or `<path>`.

const words = (text: string): Set<string> => new Set(text.split(' '));

export const VOID_ELEMENTS = words('br hr img source track wbr col area input');

export const HTML_ELEMENTS = new Set([
  ...VOID_ELEMENTS,
  ...words(
    'a abbr address article aside audio b bdi bdo big blockquote caption center cite code colgroup dd del details dfn',
  ),
  ...words(
    'div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header i iframe ins kbd li map mark meter nav ol p',
  ),
  ...words(
    'picture pre progress q rp rt ruby s samp section small span strike strong sub summary sup table tbody td tfoot',
  ),
  ...words('th thead time tr tt u ul var video'),
]);

/** Elements only inside an `<svg>`. */
export const SVG_ELEMENTS = words(
  'svg g path circle ellipse line polygon polyline rect text tspan defs use symbol marker mask pattern clipPath linearGradient radialGradient stop title desc',
);

/** Their closing tag may be left out. */
export const SELF_ENDING = words('p li dt dd tr td th thead tbody tfoot');

/** They run code or change the whole page. */
export const ACTIVE_ELEMENTS = words('script style object embed applet link meta base');

/** github.com shows these as text even in pairs. */
export const ALWAYS_TEXT = words('textarea title xmp noembed noframes plaintext');
