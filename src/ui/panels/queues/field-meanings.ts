const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [/_FLINK/, 'The address of the next entry on the queue. The last DOP’s leads back to the queue’s header.'],
  [/_BLINK/, 'The address of the entry before it on the queue.'],
  [/W_SIZE/, 'The packet’s length in bytes. It decides which return queue the DOP goes to.'],
  [/B_TYPE|SUB_TYPE|DEC_RESERVED|FILLER/, 'Reserved. Drawing does not depend on it.'],
  [/USER_RESERVED/, 'Free for the application’s own use.'],
  [/FLAGS/, 'Whether to delete the bitmap afterwards, and whether and where to return the DOP.'],
  [/OPCOUNT/, 'How many operations the Variable block holds.'],
  [/ITEM_TYPE/, 'Which of the 16 DOPs this is. It decides the layout of the Unique and Variable blocks.'],
  [/MODE/, 'The writing mode: how each source bit and the bit in video memory are combined.'],
  [/L_MASK/, 'The plane mask. Only planes whose bits are set here are written.'],
  [/SOURCE_INDEX/, 'What the writing mode takes as its source, wherever the bitmap has a 1.'],
  [/FCOLOR/, 'The foreground: the color index written where the writing mode gives 1.'],
  [/BCOLOR/, 'The background: the color index written where the writing mode gives 0.'],
  [/BITMAP_ID/, 'The font, pattern or image to draw with, from Load Bitmap; 0 for none.'],
  [/GLYPHS/, 'Where a dynamic bitmap is in processor memory, should the driver have to load it.'],
  [/VP_MAX|VP_MIN|DELTA/, 'The clipping rectangle, from MIN + DELTA to MAX. Six zeros leave only the update regions.'],
  [/PLOT_FILL/, 'The part of the bitmap that is the line style or the fill pattern.'],
  [/TEXT_(HEIGHT|WIDTH)/, 'The size of a character’s cell. A negative height starts the text at its lower left.'],
  [/TEXT_STARTING/, 'Where the first character goes, in viewport coordinates.'],
  [/DRIVER_VP_ID/, 'The viewport to act on; 0 for the DOP’s own.'],
  [/OFFSET|VTEXT/, 'Where this character is in the font’s bitmap.'],
  [/POLY/, 'An end of the trapezoid’s left or right edge. The right edge and the top line are left out.'],
  [/DOP_LINE/, 'An end of the line, in viewport coordinates. Its last pixel is left out.'],
  [/DOP_POINT/, 'The point, in viewport coordinates.'],
  [/VEC/, 'One of the two vectors along which the source’s sides are laid.'],
  [/TARGET/, 'Where the area’s lower left corner goes, in viewport coordinates.'],
  [/MOVE/, 'The area to copy, in the bitmap if there is one and otherwise in the viewport.'],
];

export function meaningOf(field: string): string | undefined {
  return MEANINGS.find(([pattern]) => pattern.test(field))?.[1];
}
