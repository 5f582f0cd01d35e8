// The five UISDC routines: allocate a DOP, fill in its fields, and have it drawn in three ways.
export default async function ({ uis, memory, symbols: $, print }) {
  const window = uis.createWindow({ title: 'Hello', width: 480, height: 300, x: 272, y: 280 });
  const setWord = (address, value) => memory.view.setInt16(address, value, true);

  /** A DOP with one operation, which is a few words in its Variable block. */
  async function packet(type, words, attributes) {
    const { address } = await uis.allocateDop(window, 2 * words.length, attributes);
    setWord(address + $.DOP$W_ITEM_TYPE, type);
    setWord(address + $.DOP$W_OPCOUNT, 1);
    words.forEach((word, n) => setWord(address + $.DOP$C_LENGTH + 2 * n, word));
    return address;
  }

  // A trapezoid is its left edge and its right edge.
  const sky = await packet($.DOP$C_FILL_POLYGON, [0, 0, 0, 300, 480, 0, 480, 300], { color: uis.colors.steel });
  uis.queueDop(window, sky);

  const bricks = uis.loadBitmap(window, memory.words(0x7f7f, 0x7f7f, 0x7f7f, 0, 0xf7f7, 0xf7f7, 0xf7f7, 0), 16, 16, 1);
  const pyramid = await packet($.DOP$C_FILL_POLYGON, [60, 40, 240, 220, 420, 40, 240, 220], {
    color: uis.colors.yellow,
    bitmap: bricks,
  });
  const iosb = memory.longs(0, 0);
  uis.executeDopAsynch(window, pyramid, iosb);
  print('The IOSB while the DOP waits:', memory.view.getUint16(iosb, true));

  await uis.executeDopSynch(window, await packet($.DOP$C_DRAW_LINES, [20, 39, 460, 39]));
  print('And once it is drawn:', memory.view.getUint16(iosb, true));

  // The builders do all of that in one line.
  window.draw(uis.dop.text(187, 250, 'Hello from 1989'));
  await window.finish();
}
