// Drag to stretch a box; the right button ends. Drawing twice with XOR leaves the picture as it was.
const DONE = 1;

export default async function ({ sys, memory, symbols: $, uis }) {
  const { dop, colors } = uis;
  const window = uis.createWindow({ title: 'XOR rubber band', width: 720, height: 540, x: 152, y: 150 });
  for (let n = 0; n < 9; n++) window.draw(dop.fillRectangles([[40 + 72 * n, 120, 64, 340]], { color: colors.red + n }));
  window.draw(dop.text(40, 60, 'Drag to stretch a box. The right button ends.'));

  const XOR = { mode: $.WRIT$C_DSX | $.WRIT$M_NO_SRC_COMP, color: -1, background: 0, sourceIndex: colors.white };
  let band;
  function outline(attributes) {
    const [x1, y1, x2, y2] = band;
    window.draw(
      dop.drawLines(
        [
          [x1, y1, x2, y1],
          [x2, y1, x2, y2],
          [x2, y2, x1, y2],
          [x1, y2, x1, y1],
        ],
        attributes,
      ),
    );
  }

  window.onButton(({ button, isDown, x, y }) => {
    if (button === 3) return sys.setef(DONE);
    if (!isDown && band) outline({ color: colors.white });
    band = isDown ? [x, y, x, y] : undefined;
    if (band) outline(XOR);
  });

  const position = memory.longs(0);
  const onMotion = memory.routine(() => {
    if (!band) return;
    outline(XOR);
    band[2] = memory.view.getInt16(position, true) - window.area.x;
    band[3] = memory.view.getInt16(position + 2, true) - window.area.y;
    outline(XOR);
  });
  const chan = sys.assign('SYS$WORKSTATION');
  await sys.qiow({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QV_MOUSEMOV, p2: memory.longs(onMotion, 0, 0, position) });
  await sys.waitfr(DONE);
}
