// A window manager's work, by hand: half a viewport goes to processor memory, and catches up later.
const SHOWN = [0, 0, 299, 399, 212, 232];
const HIDDEN = [300, 0, 599, 399];

export default async function ({ sys, memory, symbols: $, uis, print }) {
  const chan = sys.assign('SYS$WORKSTATION');
  const long = (address) => memory.view.getUint32(address, true);
  const set = (p1, p2, p3, p4) => sys.qiow({ chan, func: $.IO$_SETMODE, p1, p2, p3, p4 });
  const [result, iosb, saved] = [memory.longs(0), memory.longs(0, 0), memory.allocate(300 * 400)];
  await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QD_GET_VIEWPORT_ID, p2: result, p3: 4 });
  const id = long(result);

  const define = (...regions) => set($.IO$C_QD_SET_VIEWPORT_REGIONS, memory.words(...regions), 12 * regions.length, id);
  const queue = (description) => sys.insque(uis.build(description), long(id + $.REQ$L_REQUEST_BLINK));
  const block = memory.words($.TPB$C_SOURCE_ONLY, 512, 232, 300, 400);
  const transfer = (func, p1) => sys.qiow({ chan, func, p1, p2: 300 * 400, p4: block, p5: $.TPB$C_SOURCE_LENGTH });

  await transfer($.IO$_QDREAD, saved);
  await define(SHOWN, [...HIDDEN, -1, -1]);
  await set($.IO$C_QD_START, id);

  print('The right half is deferred. Drawing until its queue is full…');
  sys.qio({ chan, func: $.IO$_SENSEMODE, iosb, p1: $.IO$C_QD_DEFERRED_HOLD, p2: 0, p3: id });
  for (let n = 0; long(iosb) === 0; n++) {
    const [a, b] = [(n * Math.PI) / 128, (n * Math.PI) / 64];
    const ends = [a, b].flatMap((angle) => [300 + 290 * Math.sin(angle), 200 + 190 * Math.cos(angle)]);
    queue(uis.dop.drawLines([ends], { color: 16 + (n % 240) }));
    await sys.wait(25);
  }

  print('Full. The half comes back, and the deferred queue draws it.');
  await set($.IO$C_QD_STOP, id);
  await transfer($.IO$_QDWRITE, saved);
  await define([...HIDDEN, 512, 232]);
  await set($.IO$C_QD_EXECUTE_DEFERRED, id);
  await set($.IO$C_QD_DELETE_DEFERRED, id);
  await define(SHOWN, [...HIDDEN, 512, 232]);
  await set($.IO$C_QD_START, id);

  // With two regions it still counts as occluded, so a move is handed to whoever asks.
  sys.qio({ efn: 1, chan, func: $.IO$_SENSEMODE, iosb, p1: $.IO$C_QD_OCCLUDED_SUSPEND, p2: id });
  queue(uis.dop.moveArea({ x: 0, y: 0, width: 300, height: 400 }, [300, 0]));
  await sys.waitfr(1);
  print(`The driver handed over the Move Area at 0x${long(iosb + 4).toString(16)}. We let it go undone.`);
  await set($.IO$C_QD_RESUME_VP, id);
}
