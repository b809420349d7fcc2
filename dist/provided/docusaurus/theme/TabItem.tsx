import { createContext, use, type ReactNode } from 'react';

export interface TabProps {
  value: string;
  label?: ReactNode;
  default?: boolean;
  attributes?: { className?: string };
  className?: string;
  children?: ReactNode;
}

export const TabsContext = createContext<{ selected?: string | null; lazy?: boolean } | undefined>(undefined);

export default function TabItem({ value, className, children }: TabProps): ReactNode {
  const tabs = use(TabsContext);
  const isHidden = tabs !== undefined && tabs.selected !== value;
  if (isHidden && tabs.lazy) return null;
  return (
    <div role="tabpanel" className={className} hidden={isHidden}>
      {children}
    </div>
  );
}
