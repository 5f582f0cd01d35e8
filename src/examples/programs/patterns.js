// One bitmap, two meanings: a line style follows its line, but a fill pattern belongs to the screen.
export default async function ({ uis, memory }) {
  const { dop, colors } = uis;
  const window = uis.createWindow({ title: 'Line styles and fill patterns', width: 840, height: 600, x: 92, y: 120 });
  const diamond = [
    0x0ff0, 0x1ff8, 0x3ffc, 0x7ffe, 0x7ffe, 0x3ffc, 0x1ff8, 0x0ff0, 0x07e0, 0x03c0, 0, 0, 0x03c0, 0x07e0,
  ];
  const bitmap = uis.loadBitmap(window, memory.words(diamond), 2 * diamond.length, 16, 1);

  const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const polar = (x, y, radius, angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  const spiral = (x, y, count, turns) =>
    times(count, (n) => polar(x, y, (110 * n) / count, (2 * Math.PI * turns * n) / count));
  const disk = (x, y) =>
    times(220, (n) => {
      const reach = Math.sqrt(110 ** 2 - (n - 110) ** 2);
      return [x - reach, y + n - 110, x + reach, y + n - 110];
    });

  window.draw(
    dop.drawLines(
      times(60, (n) => [140, 460, ...polar(140, 460, 110, (n * Math.PI) / 30)]),
      { bitmap, color: colors.red },
    ),
    dop.drawPoints(spiral(420, 460, 3000, 7), { bitmap, color: colors.orange }),
    dop.drawComplexLine([590, 400], [170, 170], [56, -56], { bitmap, color: colors.yellow }),
    dop.fillLines(disk(140, 170), { bitmap, color: colors.green }),
    dop.fillPoints(spiral(420, 170, 30000, 55), { bitmap, color: colors.teal }),
    dop.fillPolygons([[590, 60, 660, 280, 810, 60, 740, 280]], { bitmap, color: colors.blue }),
    dop.deleteBitmap(bitmap),
  );
  ['Draw Lines', 'Draw Points', 'Draw Complex Line', 'Fill Lines', 'Fill Point', 'Fill Polygon'].forEach((name, n) =>
    window.draw(dop.text(140 + 280 * (n % 3) - 3.5 * name.length, n < 3 ? 316 : 26, name)),
  );
  await window.finish();
}
