// Four viewports get the same DOPs, and are held up in different ways. Watch the Queues panel.
const LANES = ['Left alone', 'Stopped by a QIO', 'Suspended by a QIO', 'Stops and suspends itself by DOPs'];

export default async function ({ sys, memory, symbols: $, uis, print }) {
  const { dop } = uis;
  const chan = sys.assign('SYS$WORKSTATION');
  const long = (address) => memory.view.getUint32(address, true);
  const set = (p1, p2, p3, p4) => sys.qiow({ chan, func: $.IO$_SETMODE, p1, p2, p3, p4 });
  const queue = (id, description) => sys.insque(uis.build(description), long(id + $.REQ$L_REQUEST_BLINK));

  const ids = [];
  for (const [lane, name] of LANES.entries()) {
    const result = memory.longs(0);
    await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QD_GET_VIEWPORT_ID, p2: result, p3: 4 });
    const id = (ids[lane] = long(result));
    await set($.IO$C_QD_SET_VIEWPORT_REGIONS, memory.words(0, 0, 899, 119, 62, 630 - 170 * lane), $.URD$C_LENGTH, id);
    await set($.IO$C_QD_START, id);
    queue(id, dop.text(0, 100, name));
  }

  // A halted viewport cannot run the DOP that would free it, so that one goes by another viewport.
  const [free, stopped, suspended, selfHalting] = ids;
  const events = {
    8: () => set($.IO$C_QD_STOP, stopped),
    12: () => set($.IO$C_QD_SUSPEND_VP, suspended),
    16: () => queue(selfHalting, dop.stop(selfHalting)),
    22: () => set($.IO$C_QD_START, stopped),
    26: () => set($.IO$C_QD_RESUME_VP, suspended),
    30: () => queue(free, dop.start(selfHalting)),
    34: () => queue(selfHalting, dop.suspend(selfHalting)),
    42: () => queue(free, dop.resume(selfHalting)),
    46: () => set($.IO$C_QD_HOLD),
    54: () => set($.IO$C_QD_NOHOLD),
  };
  for (let step = 0; step < 60; step++) {
    await events[step]?.();
    ids.forEach((id, lane) =>
      queue(id, dop.fillRectangles([[15 * step, 0, 12, 90]], { color: uis.colors.red + 2 * lane })),
    );
    await sys.wait(200);
  }

  await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QD_GET_FREE_DOPS, p2: 60, p3: 0, p4: selfHalting });
  print('Every DOP was drawn in the end, and is on a return queue.');
}
