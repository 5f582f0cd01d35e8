// Move/Rotate Area turns and scales characters straight from the font's bitmap.
const TEXT = 'QDSS · MOVE/ROTATE AREA · ';
const [SIDE, MIDDLE] = [720, 360];

export default async function ({ sys, uis }) {
  const { dop, font, colors } = uis;
  const window = uis.createWindow({ title: 'Rotated text', width: SIDE, height: SIDE, x: 152, y: 60 });

  function ring(radius, scale, start, color) {
    return Array.from(TEXT, (character, n) => {
      const angle = start - (360 * n) / TEXT.length;
      const radians = (angle * Math.PI) / 180;
      const corner = [MIDDLE - radius * Math.sin(radians), MIDDLE + radius * Math.cos(radians)];
      const size = { width: scale * font.width, height: scale * font.height };
      return dop.moveRotateArea(font.cell(character), corner, {
        bitmap: font.bitmap,
        color,
        angle: angle - 6,
        ...size,
      });
    });
  }

  for (let frame = 0; frame < 360 && !window.isDeleted; frame++) {
    window.draw(
      dop.fillRectangles([[0, 0, SIDE, SIDE]], { color: colors.black }),
      ...ring(250, 7, frame, colors.yellow),
      ...ring(160, 5, -2 * frame, colors.orange),
      ...ring(96, 3, 3 * frame, colors.red),
    );
    await window.finish();
    await sys.wait(40);
  }
}
