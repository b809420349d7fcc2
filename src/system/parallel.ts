import { availableParallelism } from 'node:os';

/** Runs `work` for every item, with as many at once as there are cores. */
export async function mapOnCores<T>(items: T[], work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  const drain = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
}
