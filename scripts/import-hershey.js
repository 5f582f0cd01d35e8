// Writes the RFC 493 stroke font from the Hershey fonts: node scripts/import-hershey.js FOLDER_OF_JHF_FILES
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OUTPUT = new URL('../src/core/protocols/rfc493/drawing/hershey-simplex.ts', import.meta.url);
const PRINTABLE = 95;
const CARET = '^'.charCodeAt(0) - 32;

/** A line holds a number and a count in eight columns, the margins in two, then the points. */
function readGlyphs(name) {
  const lines = readFileSync(join(process.argv[2], name), 'latin1').split('\n');
  return lines.slice(0, PRINTABLE).map((line) => line.slice(10).replaceAll(' R', ' '));
}

const glyphs = readGlyphs('rowmans.jhf');
// The Roman file has an arrow here.
glyphs[CARET] = readGlyphs('futural.jhf')[CARET];

writeFileSync(
  OUTPUT,
  `/*!
 * The Hershey Fonts were originally created by Dr. A. V. Hershey while working at the U. S. National Bureau of
 * Standards. The format of the Font data in this distribution was originally created by James Hurt, Cognition, Inc.,
 * 900 Technology Park Drive, Billerica, MA 01821 (mit-eddie!ci-dandelion!hurt).
 *
 * They may be used by anyone for any purpose, provided that these acknowledgements are distributed with the font data,
 * and that the data is not converted into the format distributed by the U.S. NTIS.
 */
// Written by scripts/import-hershey.js.

/** From the space to the tilde. A point is two letters, x and y, counted from R with y down; a space lifts the pen. */
export const HERSHEY_SIMPLEX: readonly string[] = [
${glyphs.map((glyph) => `  '${glyph.replaceAll('\\', '\\\\')}',`).join('\n')}
];
`,
);
