/** Whole pixels, with (x, y) the corner of least coordinates: the lower left on the driver's side, where y runs up. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The least rectangle that holds both. */
export function union(a: Rectangle | undefined, b: Rectangle): Rectangle {
  if (!a) return b;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function contains(area: Rectangle, x: number, y: number): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

export function encloses(outer: Rectangle, inner: Rectangle): boolean {
  return contains(outer, inner.x, inner.y) && contains(outer, inner.x + inner.width - 1, inner.y + inner.height - 1);
}

export function shifted(area: Rectangle, dx: number, dy: number): Rectangle {
  return { x: area.x + dx, y: area.y + dy, width: area.width, height: area.height };
}

export function sameRectangle(a: Rectangle, b: Rectangle): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** What is left of `areas` outside every hole, as rectangles that do not overlap. */
export function subtract(areas: readonly Rectangle[], holes: readonly Rectangle[]): Rectangle[] {
  return holes.reduce<Rectangle[]>((left, hole) => left.flatMap((area) => around(area, hole)), [...areas]);
}

function around(area: Rectangle, hole: Rectangle): Rectangle[] {
  const cut = intersection(area, hole);
  if (!cut) return [area];
  const right = cut.x + cut.width;
  const top = cut.y + cut.height;
  return [
    { x: area.x, y: top, width: area.width, height: area.y + area.height - top },
    { x: area.x, y: cut.y, width: cut.x - area.x, height: cut.height },
    { x: right, y: cut.y, width: area.x + area.width - right, height: cut.height },
    { x: area.x, y: area.y, width: area.width, height: cut.y - area.y },
  ].filter((part) => part.width > 0 && part.height > 0);
}
