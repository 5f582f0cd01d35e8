// Turns a BDF font into a module for src/core/windows/fonts:
//   node scripts/import-font.js FONT.bdf CONSTANT NOTICE FIRST-LAST...
// The ranges are Unicode code points in hexadecimal; other glyphs are left out.
import { readFileSync } from 'node:fs';

const [file, constant, notice, ...ranges] = process.argv.slice(2);
const bdf = readFileSync(file, 'latin1');
const bounds = ranges.map((range) => range.split('-').map((end) => parseInt(end, 16)));
const property = (text, name) => new RegExp(`^${name} (.*)$`, 'm').exec(text)[1].split(' ').map(Number);

const glyphs = bdf
  .split('STARTCHAR')
  .slice(1)
  .flatMap((text) => {
    const [codePoint] = property(text, 'ENCODING');
    if (!bounds.some(([first, last = first]) => codePoint >= first && codePoint <= last)) return [];
    const [width, , left, bottom] = property(text, 'BBX');
    const rows = /BITMAP([^]*)ENDCHAR/.exec(text)[1].replace(/\s/g, '');
    return [[codePoint, property(text, 'DWIDTH')[0], left, bottom, width, rows].join(',')];
  });

const lines = glyphs.join(' ').match(/\S.{0,110}(?= |$)/g);
console.log(`/*! ${notice} */
// Written by scripts/import-font.js.
import { Font } from '../font.ts';

const GLYPHS = \`
${lines.join('\n')}
\`;

export const ${constant} = new Font(${property(bdf, 'FONT_ASCENT')}, ${property(bdf, 'FONT_DESCENT')}, GLYPHS);`);
