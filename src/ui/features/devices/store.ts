import { create } from 'zustand';
import type { CharacterSet } from '../../../core/driver/input/tables/character-sets.ts';

interface Kept {
  /** The notepad's character codes. */
  readonly notes: readonly number[];
  readonly characterSet: CharacterSet;
}

interface DevicesState extends Kept {
  /** The codes of the keys that the machine's keyboard has. */
  readonly keys: readonly string[];
  /** The keys that the visitor holds down, on the real keyboard or the pictured one. */
  readonly held: readonly string[];
  readonly hasFocus: boolean;
  readonly isSoundOn: boolean;
}

const STORAGE_KEY = 'qdss-notepad';

/** Kept as the character set's name, a colon, and a character for each code. */
function recall(): Kept {
  let stored = '';
  try {
    stored = localStorage.getItem(STORAGE_KEY) ?? '';
  } catch {
    // Blocked storage is reported when the workspace is kept.
  }
  return {
    characterSet: stored.startsWith('latin1:') ? 'latin1' : 'multinational',
    notes: Array.from(stored.slice(stored.indexOf(':') + 1), (character) => character.charCodeAt(0) & 0xff),
  };
}

export const useDevices = create<DevicesState>(() => ({
  ...recall(),
  keys: [],
  held: [],
  hasFocus: false,
  isSoundOn: false,
}));

useDevices.subscribe(({ notes, characterSet }, before) => {
  if (notes === before.notes && characterSet === before.characterSet) return;
  try {
    localStorage.setItem(STORAGE_KEY, `${characterSet}:${String.fromCharCode(...notes)}`);
  } catch {
    // As above.
  }
});
