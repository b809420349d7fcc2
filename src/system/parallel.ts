import { availableParallelism } from 'node:os';

/** Has `lanes` loops take items, first to last, until none is left. */
export async function shareOut<T>(
  items: T[],
  lanes: number,
  work: (item: T, lane: number) => Promise<void>,
): Promise<void> {
  let next = 0;
  const drain = async (_: unknown, lane: number): Promise<void> => {
    while (next < items.length) await work(items[next++] as T, lane);
  };
  await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, drain));
}

/** Runs `work` for every item, with as many at once as there are cores. */
export function mapOnCores<T>(items: T[], work: (item: T) => Promise<void>): Promise<void> {
  return shareOut(items, availableParallelism(), work);
}
