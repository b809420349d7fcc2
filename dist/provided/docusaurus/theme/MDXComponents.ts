import Head from '../core/Head.tsx';
import Link from '../core/Link.tsx';
import Admonition from './Admonition.tsx';
import CodeInline from './CodeInline.tsx';
import Details from './Details.tsx';
import Mermaid from './Mermaid.tsx';

export default { Head, Details, details: Details, a: Link, code: CodeInline, admonition: Admonition, mermaid: Mermaid };
