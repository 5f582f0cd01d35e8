import coastline from './rfc493-coastline.txt?raw';
import { fromListing } from './rfc493-listing.ts';

type Point = readonly [x: number, y: number];
/** From longitude and latitude, in degrees, to the page; undefined on the far side. */
type Projection = (place: Point) => Point | undefined;

const DEGREE = Math.PI / 180;
const PIXEL = 1 / 720;
const MAP_CENTER = 0.155;
const MAP_SCALE = 0.176;
const GLOBE_CENTER = -0.265;
const GLOBE_RADIUS = 0.145;
const GLOBES = [
  { name: 'The Americas', x: -0.32, facing: [-80, 15] },
  { name: 'Africa and Europe', x: 0, facing: [18, 22] },
  { name: 'Asia and Australia', x: 0.32, facing: [118, 8] },
] as const;

function range(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
}

function shores(): Point[][] {
  return (coastline.match(/^[-\d].*/gm) ?? []).map((line) => {
    const steps = line.split(' ').map((step) => Number(step) / 2);
    let [east, north] = [0, 0];
    return range(0, steps.length - 2, 2).map((at): Point => [(east += steps[at]), (north += steps[at + 1])]);
  });
}

/** The Equal Earth projection of Šavrič, Patterson and Jenny. */
function equalEarth([longitude, latitude]: Point): Point {
  const angle = Math.asin((Math.sqrt(3) / 2) * Math.sin(latitude * DEGREE));
  const height = 1.340264 * angle - 0.081106 * angle ** 3 + 0.000893 * angle ** 7 + 0.003796 * angle ** 9;
  const slope = 1.340264 - 3 * 0.081106 * angle ** 2 + 7 * 0.000893 * angle ** 6 + 9 * 0.003796 * angle ** 8;
  const width = (2 * longitude * DEGREE * Math.cos(angle)) / (Math.sqrt(3) * slope);
  return [MAP_SCALE * width, MAP_CENTER + MAP_SCALE * height];
}

function globe(x: number, facing: Point): Projection {
  const [sin, cos] = [Math.sin(facing[1] * DEGREE), Math.cos(facing[1] * DEGREE)];
  return ([longitude, latitude]) => {
    const [ring, north] = [Math.cos(latitude * DEGREE), Math.sin(latitude * DEGREE)];
    const around = (longitude - facing[0]) * DEGREE;
    const [east, near] = [ring * Math.sin(around), ring * Math.cos(around)];
    if (sin * north + cos * near < 0) return undefined;
    return [x + GLOBE_RADIUS * east, GLOBE_CENTER + GLOBE_RADIUS * (cos * north - sin * near)];
  };
}

function at(command: string, [x, y]: Point): string {
  return `${command} ${Number(x.toFixed(4))} ${Number(y.toFixed(4))}`;
}

/** Leaves out steps too short to see, and lifts the beam where a shore goes out of sight or across the date line. */
function trace(path: readonly (Point | undefined)[]): string[] {
  const lines: string[] = [];
  let beam: Point | undefined;
  path.forEach((point, index) => {
    const distance = point && beam ? Math.hypot(point[0] - beam[0], point[1] - beam[1]) : Infinity;
    if (distance < 2.5 * PIXEL && path[index + 1]) return;
    if (point) lines.push(at(distance < 0.1 ? 'DRAWA' : 'MOVEA', point));
    beam = point;
  });
  return lines;
}

function land(project: Projection, dotSpacing: number): string[] {
  const meridians = range(-180, 150, 30).flatMap((east) =>
    range(-75, 75, dotSpacing).map((north): Point => [east, north]),
  );
  const parallels = range(-60, 60, 30).flatMap((north) =>
    range(-180, 179, dotSpacing).map((east): Point => [east, north]),
  );
  const dots = [...meridians, ...parallels].map(project).flatMap((point) => (point ? [at('DOTA', point)] : []));
  return [
    '# Shores',
    ...shores().flatMap((shore) => trace(shore.map(project))),
    '# Meridians and parallels',
    ...new Set(dots),
  ];
}

function caption(text: string, x: number, y: number): string[] {
  return [at('MOVEA', [x - text.length / 144, y]), `TEXTR "${text}"`];
}

function listing(): string {
  const side = range(-90, 90, 3);
  const edge = [...side.map((north): Point => [180, north]), ...range(-180, 180, 60).map((east): Point => [-east, 90])];
  return [
    '# Level 0 has only moves, lines, dots and text. The page runs from -0.5 to 0.5 both ways, with y up.',
    '# The shores are from Natural Earth, in the public domain.',
    'ERASE',
    ...caption('T H E   W O R L D   A T   L E V E L   0', 0, 0.435),
    '',
    "# The map's edge, in the Equal Earth projection",
    ...trace([...edge, ...edge.map(([east, north]): Point => [-east, -north])].map(equalEarth)),
    ...land(equalEarth, 5),
    ...GLOBES.flatMap(({ name, x, facing }) => [
      '',
      `# ${name}, seen from afar`,
      ...caption(name, x, GLOBE_CENTER - GLOBE_RADIUS - 0.045),
      ...trace(
        range(0, 360, 5).map((turn) => [
          x + GLOBE_RADIUS * Math.cos(turn * DEGREE),
          GLOBE_CENTER + GLOBE_RADIUS * Math.sin(turn * DEGREE),
        ]),
      ),
      ...land(globe(x, facing), 7.5),
    ]),
    'ENDPIC',
    '',
  ].join('\n');
}

export const example = fromListing({
  title: 'A world map',
  summary: 'Level 0: nothing but moves, lines, dots and text',
  order: 1,
  listing,
});
