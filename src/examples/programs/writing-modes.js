// Each tile is its mode's truth table. The destination is 1 on the right, and the source is 1 at the top.
export default async function ({ uis, memory, symbols: $ }) {
  const { dop, colors } = uis;
  const window = uis.createWindow({ title: 'The 16 writing modes', width: 760, height: 720, x: 132, y: 60 });
  window.draw(dop.fillRectangles([[0, 0, 760, 720]], { color: colors.slate }));

  // Black is 0 and white is 1, so plane 0 is all that matters here.
  const source = uis.loadBitmap(window, memory.words(0xffff, 0x0000), 4, 16, 1);
  const names = Object.keys($).filter((name) => name.startsWith('WRIT$C_'));
  for (const name of names) {
    const [x, y] = [40 + 184 * ($[name] % 4), 574 - 176 * Math.floor($[name] / 4)];
    const stretched = { bitmap: source, width: 128, height: 128, mode: $[name] | $.WRIT$M_NO_SRC_COMP };
    window.draw(
      dop.fillRectangles([[x, y, 64, 128]], { color: colors.black }),
      dop.fillRectangles([[x + 64, y, 64, 128]], { color: colors.white }),
      dop.moveRotateArea({ x: 0, y: 0, width: 16, height: 2 }, [x, y], stretched),
      dop.text(x, y - 20, `${$[name]} ${name}`, { color: colors.yellow }),
    );
  }
  await window.finish();
}
