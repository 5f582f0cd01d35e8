// Writes the world map's coastlines from the npm package world-atlas: node scripts/import-coastline.js PACKAGE_FOLDER
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OUTPUT = new URL('../src/examples/streams/rfc493-coastline.txt', import.meta.url);
/** Half a degree is about a pixel of the map. */
const STEPS_PER_DEGREE = 2;

const read = (name) => readFileSync(join(process.argv[2], name), 'utf8');
const { arcs, transform } = JSON.parse(read('land-110m.json'));

/** TopoJSON keeps each point as a step from the one before, on a grid of its own. */
function coarsen(arc) {
  const onGrid = [0, 0];
  const steps = [];
  let last = [0, 0];
  for (const step of arc) {
    const point = step.map((distance, axis) => {
      onGrid[axis] += distance;
      return Math.round((onGrid[axis] * transform.scale[axis] + transform.translate[axis]) * STEPS_PER_DEGREE);
    });
    if (String(point) !== String(last)) steps.push(point[0] - last[0], point[1] - last[1]);
    last = point;
  }
  return steps.join(' ');
}

const HEADER = `# Made with Natural Earth (1:110m land, public domain), from world-atlas 2.0.2 by scripts/import-coastline.js.
# One shore a line: steps east and north in half degrees, the first of them from longitude 0, latitude 0.
#
${read('LICENSE').trim().replace(/^/gm, '# ').replace(/ $/gm, '')}`;

writeFileSync(OUTPUT, `${[HEADER, ...arcs.map(coarsen)].join('\n')}\n`);
