// Pick a color and paint; the right button ends. Each region of the screen has a cursor of its own.
const DONE = 1;
const CROSS = [...Array(7).fill(0x0080), 0x7f7f, ...Array(7).fill(0x0080), 0];
const BOX = [0xffff, 0xffff, ...Array(12).fill(0xc003), 0xffff, 0xffff];

export default async function ({ sys, memory, symbols: $, uis }) {
  const { dop, colors } = uis;
  const window = uis.createWindow({ title: 'Paint: the right button ends', width: 720, height: 560, x: 152, y: 140 });
  for (let n = 0; n < 10; n++) window.draw(dop.fillRectangles([[72 * n, 0, 72, 60]], { color: colors.red + n }));

  // A channel has one entry on each list, so two cursor regions take two channels.
  const { x: left, y: bottom } = window.area;
  for (const [pattern, from, to] of [
    [BOX, 0, 59],
    [CROSS, 60, 559],
  ]) {
    await sys.qiow({
      chan: sys.assign('SYS$WORKSTATION'),
      func: $.IO$_SETMODE,
      p1: $.IO$C_QV_SETCURSOR,
      p2: memory.words(pattern),
      p4: memory.longs(7, 7),
      p6: memory.longs(left, bottom + from, left + 719, bottom + to),
    });
  }

  let color = colors.red;
  let last;
  function paintTo(x, y) {
    const stroke = [x - last[0], y - last[1]];
    const canvas = { color, clip: { x: 0, y: 60, width: 720, height: 500 } };
    window.draw(
      dop.drawComplexLine([last[0] - 4, last[1] - 4], stroke, [8, 8], canvas),
      dop.drawComplexLine([x - 4, y - 4], [8, 8], [0, 2], canvas),
    );
    last = [x, y];
  }

  window.onButton(({ button, isDown, x, y }) => {
    if (button === 3) sys.setef(DONE);
    else if (isDown && y < 60) color = colors.red + Math.floor(x / 72);
    else last = isDown ? [x, y] : undefined;
  });
  const at = memory.longs(0);
  const onMotion = memory.routine(() => {
    if (last)
      paintTo(memory.view.getInt16(at, true) - window.area.x, memory.view.getInt16(at + 2, true) - window.area.y);
  });
  const chan = sys.assign('SYS$WORKSTATION');
  await sys.qiow({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QV_MOUSEMOV, p2: memory.longs(onMotion, 0, 0, at) });
  await sys.waitfr(DONE);
}
