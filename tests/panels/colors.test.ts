import { expect, test } from 'vitest';
import { ColorsService } from '../../src/worker/services/colors.ts';
import { $, fill, hostOf, lastEvent, open, run } from './kit.ts';

test('an edit is a Set Color Map Entries, and can be undone', () => {
  const host = hostOf();
  const colors = new ColorsService(host);
  colors.set(6, 0x123456);
  colors.set(6, 0xabcdef);
  expect(lastEvent(host)).toMatchObject({ name: 'Set Color Map Entries', status: $.SS$_NORMAL });
  expect(colors.summary().entries[6]).toMatchObject({ rgb: 0xabcdef, owner: 'Desktop', isEdited: true });
  colors.undoEdits();
  expect(colors.summary().entries[6]).toMatchObject({ rgb: 0xe5484d, isEdited: false });
});

test('undoing leaves an entry that someone else has loaded since', () => {
  const host = hostOf();
  const colors = new ColorsService(host);
  colors.set(100, 0x123456);
  host.stage.desktop.background.client.setColors(100, [0x00ff00]);
  colors.undoEdits();
  expect(host.machine.drawing.colorMap.entries[100]).toBe(0x00ff00);
});

test('the cursor’s colors follow the last entry, on four planes too', () => {
  const host = hostOf('qdss4');
  new ColorsService(host).set(17, 0xff8000);
  expect([...host.machine.drawing.colorMap.cursorColors]).toEqual([0, 0xff8000]);
});

test('an intensity system is given an intensity', () => {
  const host = hostOf();
  host.stage.desktop.background.client.set($.IO$C_QD_COLOR_CHAR, 1);
  const colors = new ColorsService(host);
  colors.set(6, 0x808080);
  expect(colors.summary().isIntensity).toBe(true);
  expect(colors.summary().entries[6].rgb).toBe(0x808080);
});

test('an entry’s pixels are counted, and marked patch by patch', () => {
  const host = hostOf();
  const window = open(host, 'A', 100, 100, 300, 300);
  fill(window, 12, 5, 5, 40, 20);
  fill(window, 12, 200, 200, 1, 1);
  run(host);
  const colors = new ColorsService(host);
  expect(colors.summary().entries[12].pixels).toBe(801);
  expect(colors.marks([12])).toEqual([
    { x: 300, y: 300, width: 1, height: 1 },
    { x: 105, y: 105, width: 40, height: 20 },
  ]);
});
