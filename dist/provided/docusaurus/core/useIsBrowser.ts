import { useSyncExternalStore } from 'react';

const never = () => (): void => undefined;

/** It is false until the component is hydrated. */
export default function useIsBrowser(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
