/** Where a navigation key moves among `count` things in a row or a column; undefined for any other key. */
export function rovingIndex(key: string, index: number, count: number, axis: 'row' | 'column'): number | undefined {
  const [previous, next] = axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  if (count === 0) return undefined;
  if (key === next) return (index + 1) % count;
  if (key === previous) return index <= 0 ? count - 1 : index - 1;
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}
