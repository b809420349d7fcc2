import { noteInteractive, usePage } from 'docs-action:page';
import { useEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { useLanguage, withBase } from '../shared/addresses.ts';
import Link from './Link.tsx';

interface Place {
  pathname: string;
  search: string;
  hash: string;
}

type Target = string | Partial<Place>;

function listen(listener: () => void): () => void {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

/** A change of the query or fragment stays on the page. */
function navigate(target: Target, method: 'pushState' | 'replaceState'): void {
  const url = new URL(typeof target === 'string' ? target : (target.pathname ?? location.pathname), location.href);
  if (typeof target !== 'string') Object.assign(url, { search: target.search ?? '', hash: target.hash ?? '' });
  if (url.origin + url.pathname !== location.origin + location.pathname)
    return location[method === 'pushState' ? 'assign' : 'replace'](url);
  history[method](history.state, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
}

const HISTORY = {
  push: (target: Target): void => navigate(target, 'pushState'),
  replace: (target: Target): void => navigate(target, 'replaceState'),
  go: (steps: number): void => history.go(steps),
  goBack: (): void => history.back(),
  goForward: (): void => history.forward(),
  listen: (listener: (place: Place) => void): (() => void) => listen(() => listener(location)),
  get location(): Place {
    return typeof location === 'undefined' ? { pathname: '', search: '', hash: '' } : location;
  },
};

export function useHistory(): typeof HISTORY {
  return HISTORY;
}

function useRest(): string {
  return useSyncExternalStore(
    listen,
    () => location.search + location.hash,
    () => '',
  );
}

/** On the server, only a component that reads the query or the fragment is marked as needing a browser. */
function builtPlace(pathname: string): Place {
  const unknown = (): string => {
    noteInteractive();
    return '';
  };
  return Object.defineProperties({ pathname } as Place, {
    search: { get: unknown, enumerable: true },
    hash: { get: unknown, enumerable: true },
  });
}

export function useLocation(): Place {
  const { path } = usePage();
  if (import.meta.env.SSR) return builtPlace(path);
  const rest = useRest();
  return useMemo(() => {
    const { search, hash } = new URL(rest, 'file:///');
    return { pathname: path, search, hash };
  }, [path, rest]);
}

export function Redirect({ to }: { to: Target }): ReactNode {
  const written = typeof to === 'string' ? to : `${to.pathname ?? ''}${to.search ?? ''}${to.hash ?? ''}`;
  const language = useLanguage();
  const path = written.startsWith('/') ? withBase(written, language) : written;
  useEffect(() => HISTORY.replace(path), [path]);
  return (
    <Link to={path} data-page-redirect="">
      {path}
    </Link>
  );
}

/** It knows parameters such as `:id`, and no other pattern. */
export function matchPath(pathname: string, options: string | { path?: string; exact?: boolean }): object | null {
  const { path = '', exact = false } = typeof options === 'string' ? { path: options } : options;
  const [wanted = [], found = []] = [path, pathname].map((text) => text.split('/').filter(Boolean));
  const isExact = wanted.length === found.length;
  const fits = wanted.every((part, at) => (part.startsWith(':') ? found[at] : part === found[at]));
  if (!fits || (exact && !isExact)) return null;
  const params = wanted.flatMap((part, at) => (part.startsWith(':') ? [[part.slice(1), found[at]]] : []));
  return { path, url: `/${found.slice(0, wanted.length).join('/')}`, isExact, params: Object.fromEntries(params) };
}
