import type { ReactNode } from 'react';
import CodeBlock from './CodeBlock.tsx';

export default function Mermaid({ value }: { value: string }): ReactNode {
  return <CodeBlock language="mermaid">{value}</CodeBlock>;
}
