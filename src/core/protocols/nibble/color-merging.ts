import { colorDistance, UNUSED } from '../../windows/color-share.ts';

/** Two entries of a palette that can become one. */
export interface Merger {
  readonly kept: number;
  readonly freed: number;
  /** Squared, between their colors. */
  readonly distance: number;
}

/** The entry whose color is nearest, or UNUSED if there are none. */
export function nearestEntry(colors: Int32Array, color: number): number {
  let nearest = UNUSED;
  let least = Infinity;
  for (let entry = 0; entry < colors.length && least > 0; entry++) {
    if (colors[entry] === UNUSED) continue;
    const distance = colorDistance(colors[entry], color);
    if (distance < least) {
      least = distance;
      nearest = entry;
    }
  }
  return nearest;
}

/**
 * At most `most` mergers that share no entry, cheapest first. The cost is Ward's: the squared error that a merger adds
 * to the picture, so colors that cover many pixels stay as they are.
 */
export function cheapestMergers(colors: Int32Array, weights: Float64Array, most: number): Merger[] {
  const used = [...colors.keys()].filter((entry) => colors[entry] !== UNUSED);
  const candidates = used.map((freed) => {
    let kept = freed;
    let cost = Infinity;
    for (const other of used) {
      const share = (weights[freed] * weights[other]) / (weights[freed] + weights[other]);
      const added = share * colorDistance(colors[freed], colors[other]);
      if (other !== freed && added < cost) {
        cost = added;
        kept = other;
      }
    }
    return { kept, freed, cost, distance: colorDistance(colors[kept], colors[freed]) };
  });

  const taken = new Set<number>();
  const mergers: Merger[] = [];
  for (const candidate of candidates.sort((a, b) => a.cost - b.cost)) {
    if (mergers.length === most) break;
    if (taken.has(candidate.kept) || taken.has(candidate.freed)) continue;
    taken.add(candidate.kept).add(candidate.freed);
    mergers.push(candidate);
  }
  return mergers;
}
