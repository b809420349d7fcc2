import clsx from 'clsx';
import { Children, isValidElement, useState, useSyncExternalStore, type KeyboardEvent, type ReactNode } from 'react';
import { TabsContext, type TabProps } from './TabItem.tsx';

interface Props {
  values?: TabProps[];
  defaultValue?: string | null;
  groupId?: string;
  lazy?: boolean;
  block?: boolean;
  className?: string;
  children?: ReactNode;
}

function onChoice(listener: () => void): () => void {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

/** The tabs of a group share their choice, which is remembered where the browser allows it. */
function useGroup(groupId?: string): [string | null, (value: string) => void] {
  const key = `docusaurus.tab.${groupId}`;
  const withStorage = <T,>(work: () => T): T | null => {
    try {
      return groupId ? work() : null;
    } catch {
      return null;
    }
  };
  const chosen = useSyncExternalStore(
    onChoice,
    () => withStorage(() => localStorage.getItem(key)),
    () => null,
  );
  const choose = (value: string): void => {
    withStorage(() => localStorage.setItem(key, value));
    dispatchEvent(new StorageEvent('storage', { key }));
  };
  return [chosen, choose];
}

function moveFocus({ key, currentTarget }: KeyboardEvent<HTMLElement>): void {
  const tabs = [...(currentTarget.parentElement?.children ?? [])] as HTMLElement[];
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (step) tabs.at((tabs.indexOf(currentTarget) + step) % tabs.length)?.focus();
  else if (key === 'Enter') currentTarget.click();
}

export default function Tabs({ values, defaultValue, groupId, lazy, block, className, children }: Props): ReactNode {
  const tabs =
    values ?? Children.toArray(children).flatMap((item) => (isValidElement<TabProps>(item) ? item.props : []));
  const [own, setOwn] = useState<string>();
  const [shared, share] = useGroup(groupId);
  const first = defaultValue === undefined ? (tabs.find((tab) => tab.default) ?? tabs[0])?.value : defaultValue;
  const selected = [shared, own].find((choice) => tabs.some(({ value }) => value === choice)) ?? first;
  return (
    <div className="tabs-container margin-bottom--md">
      <ul role="tablist" className={clsx('tabs', block && 'tabs--block', className)}>
        {tabs.map(({ value, label, attributes }, index) => (
          <li
            key={value}
            role="tab"
            tabIndex={(selected === null ? index === 0 : value === selected) ? 0 : -1}
            aria-selected={value === selected}
            onKeyDown={moveFocus}
            onClick={() => {
              setOwn(value);
              share(value);
            }}
            {...attributes}
            className={clsx('tabs__item', value === selected && 'tabs__item--active', attributes?.className)}
          >
            {label ?? value}
          </li>
        ))}
      </ul>
      <div className="margin-top--md">
        <TabsContext value={{ selected, lazy }}>{children}</TabsContext>
      </div>
    </div>
  );
}
