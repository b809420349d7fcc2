/** How often each value occurs, the most frequent first. */
export function tally<Value>(values: Value[]): [value: Value, times: number][] {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
