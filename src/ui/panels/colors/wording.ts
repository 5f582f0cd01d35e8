export function entryName(index: number, mapSize: number): string {
  if (index < mapSize) return `Entry ${index}`;
  return index === mapSize ? 'Cursor background' : 'Cursor foreground';
}

/** Ascending numbers, as in "0–15, 20, 22–23". */
export function rangesText(numbers: readonly number[], mostRanges: number): string {
  const starts = numbers.filter((number, at) => numbers[at - 1] !== number - 1);
  const ends = numbers.filter((number, at) => numbers[at + 1] !== number + 1);
  const ranges = starts.map((start, at) => (start === ends[at] ? `${start}` : `${start}–${ends[at]}`));
  return [...ranges.slice(0, mostRanges), ...(ranges.length > mostRanges ? ['…'] : [])].join(', ');
}
