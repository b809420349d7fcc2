import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';

export type Jsx = MdxJsxFlowElement | MdxJsxTextElement;
