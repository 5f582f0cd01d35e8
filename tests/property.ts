import fc from 'fast-check';

/** Seeded, so that a failure repeats. QDSS_FUZZ multiplies the runs, and QDSS_SEED picks other cases. */
export function holds(property, runs = 100) {
  return fc.assert(property, {
    seed: Number(process.env.QDSS_SEED ?? 493),
    numRuns: runs * Number(process.env.QDSS_FUZZ ?? 1),
  });
}
