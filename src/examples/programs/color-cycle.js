// The spiral is drawn once. After that no pixel changes: only the color map does.
const [FIRST, COUNT, SIDE] = [16, 240, 720];

export default async function ({ sys, memory, symbols: $, uis }) {
  const chan = sys.assign('SYS$WORKSTATION');
  const window = uis.createWindow({ title: 'Color map animation', width: SIDE, height: SIDE, x: 152, y: 60 });
  await sys.qiow({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QD_COLOR_CHAR, p2: 0 });

  const pixels = memory.allocate(SIDE * SIDE);
  for (let n = 0; n < SIDE * SIDE; n++) {
    const [x, y] = [(n % SIDE) - SIDE / 2, Math.floor(n / SIDE) - SIDE / 2];
    const turns = 3 * (1 + Math.atan2(y, x) / (2 * Math.PI)) + Math.sqrt(Math.hypot(x, y)) / 3;
    memory.view.setUint8(pixels + n, FIRST + (Math.floor(turns * COUNT) % COUNT));
  }
  const where = memory.words($.TPB$C_SOURCE_ONLY, window.area.x, window.area.y, SIDE, SIDE);
  await sys.qiow({ chan, func: $.IO$_QDWRITE, p1: pixels, p2: SIDE * SIDE, p4: where, p5: $.TPB$C_SOURCE_LENGTH });

  // The power-up color wheel, twice in a row, so that any stretch of it is a turned wheel.
  const length = 6 * COUNT;
  const wheels = memory.allocate(2 * length);
  for (const p2 of [wheels, wheels + length]) {
    await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QD_GET_COLOR, p2, p3: length, p4: FIRST });
  }
  for (let frame = 0; frame < 900; frame++) {
    const p2 = wheels + 6 * ((2 * frame) % COUNT);
    await sys.qiow({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QD_SET_COLOR, p2, p3: length, p4: FIRST });
    await sys.wait(33);
  }
}
