/** What the panel holds until its text has been edited. */
export const STARTER = `// Press Run. Type "$." for the manual's symbols, or "uis." for more.
export default async function ({ sys, memory, symbols: $, uis, print }) {
  const { dop, colors } = uis;
  const area = { x: 272, y: 272, width: 480, height: 320 };
  const window = uis.createWindow({ title: 'Bars', ...area });
  window.draw(dop.text(24, 284, 'Each bar is one DOP.'));

  for (let n = 0; n < 8; n++) {
    const bar = [24 + 55 * n, 24, 46, 30 * (n + 1)];
    window.draw(dop.fillRectangles([bar], { color: colors.red + n }));
    await sys.wait(120);
  }

  // The long way is a $QIO, as in the manual.
  const chan = sys.assign('SYS$WORKSTATION');
  const p2 = memory.longs(0, 0);
  await sys.qiow({ chan, func: $.IO$_SENSEMODE, p1: $.IO$C_QV_GETSYS, p2 });
  const qvb = memory.view.getUint32(p2 + 4, true);
  print('Planes:', memory.view.getUint8(qvb + $.QVB$B_BITS_PER_PIXEL));
}
`;
