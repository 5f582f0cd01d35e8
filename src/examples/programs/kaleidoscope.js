// The mouse as a tablet's stylus: move to draw, and press a button to end. F5 cycles the user list to change the pen.
const DONE = 1;

export default async function ({ sys, memory, symbols: $, uis, print }) {
  const window = uis.createWindow({ title: 'Kaleidoscope', width: 760, height: 760, x: 132, y: 40 });
  window.draw(uis.dop.text(8, 8, 'Move to draw. F5 changes the pen, and a button ends.'));
  const set = (chan, p1, p2, p3, p4) => sys.qiow({ chan, func: $.IO$_SETMODE, p1, p2, p3, p4 });
  const ast = (routine, token = 0) => memory.longs(memory.routine(routine), 0, 0, token);
  const chan = sys.assign('SYS$WORKSTATION');
  await set(chan, $.IO$C_QV_MODIFYSYS, 0, 0, memory.longs(0, $.QV$M_SYS_SCRSAV, 0, 0));

  // An entry's control AST is called when a cycle brings it to the top of the list.
  let mirrors = 12;
  for (const count of [5, 8, 12])
    await set(
      sys.assign('SYS$WORKSTATION'),
      $.IO$C_QV_ENAUSER,
      0,
      ast(() => (mirrors = count)),
    );
  const entries = memory.longs(0);
  await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QV_GET_ENTRIES, p2: $.IO$C_QV_ENAUSER, p3: entries });
  print(memory.view.getUint32(entries, true), 'pens are on the user list.');
  await set(
    chan,
    $.IO$C_QV_ENAFNKEY,
    ast(() => set(chan, $.IO$C_QV_ENAUSER | $.IO$M_QV_CYCLE)),
    $.QV$M_KEY_F5,
  );

  const at = memory.longs(0);
  let [last, hue] = [undefined, 0];
  function onMotion() {
    const point = [memory.view.getInt16(at, true) - 512, memory.view.getInt16(at + 2, true) - 420];
    const lines = Array.from({ length: 2 * mirrors }, (_, n) => {
      const [angle, side] = [(2 * Math.PI * (n >> 1)) / mirrors, n & 1 ? -1 : 1];
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return [last ?? point, point].flatMap(([x, y]) => [
        380 + x * cos - side * y * sin,
        380 + x * sin + side * y * cos,
      ]);
    });
    window.draw(uis.dop.drawLines(lines, { color: 16 + (hue++ % 240) }));
    last = point;
  }
  await set(
    chan,
    $.IO$C_QV_ENABLE_DIGITIZING,
    ast(onMotion, at),
    ast(() => sys.setef(DONE)),
  );
  await sys.waitfr(DONE);
}
