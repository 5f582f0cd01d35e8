// On a QVSS, the picture is drawn once. It ripples because the scanline map picks other lines to show.
const [LINES, LINE_BYTES] = [864, 128];

export default async function ({ sys, memory, symbols: $ }) {
  const { view } = memory;
  const chan = sys.assign('SYS$WORKSTATION');
  const result = memory.longs(0, 0);
  await sys.qiow({ chan, func: $.IO$_SETMODE, p1: $.IO$C_QV_INITIALIZE });
  await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QV_GETSYS, p2: result });
  const qvb = view.getUint32(result + 4, true);
  const video = view.getUint32(qvb + $.QVB$L_MAIN_VIDEOADDR, true);
  const map = view.getUint32(qvb + $.QVB$L_MAIN_MAPADDR, true);
  if (video === 0) throw new Error('This program needs a QVSS.');

  // A checkered target, a bit at a time. The least significant bit is leftmost.
  for (let line = 0; line < LINES; line++) {
    for (let x = 0; x < 1024; x++) {
      const [ring, sector] = [
        Math.hypot(x - 512, line - 432) / 48,
        8 + (8 * Math.atan2(x - 512, line - 432)) / Math.PI,
      ];
      const at = video + line * LINE_BYTES + (x >> 3);
      if (ring < 8 && (ring ^ sector) & 1) view.setUint8(at, view.getUint8(at) | (1 << (x & 7)));
    }
  }

  for (let frame = 0; frame < 600; frame++) {
    for (let line = 0; line < LINES; line++) {
      const shown = line + Math.min(frame / 2, 28) * Math.sin(line / 36 - frame / 8);
      view.setUint16(map + 2 * line, Math.max(0, Math.round(shown)), true);
    }
    await sys.wait(33);
  }
}
