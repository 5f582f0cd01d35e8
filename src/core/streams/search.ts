/** The first whole number from `low` up to `high` that passes, or `high`. Once one passes, all later ones must. */
export function firstWhere(low: number, high: number, passes: (at: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
