import type { Cursor } from '../../hardware/cursor.ts';
import { SCREEN } from '../../hardware/video-memory.ts';
import type { Channel } from '../../system/channels.ts';
import type { System } from '../../system/system.ts';
import type { SystemBlock } from '../system-block.ts';
import { Activity, DEFAULT_VOLUME, type Recipient } from './activity.ts';
import { EntryList, type ListEntry } from './entry-list.ts';
import { Keyboard, type KeyboardEntry } from './keyboard.ts';
import { Pointer, type ButtonEntry, type CursorEntry, type DigitizerEntry, type MotionEntry } from './pointer.ts';
import { ScreenSaver } from './screen-saver.ts';
import { KEY_CHARACTERISTICS, MASKS, TERMINATORS } from './symbols.ts';
import { TOKEN_BITS } from './tokens.ts';

const RESERVED_KEYS = ['F1', 'F2', 'F3', 'F4', 'F5'];
const HOLD_SCREEN = 0;
const SWITCH_WINDOW = 2;
/** 1.0 in the VAX's F_floating: a pixel of our tablet is a pixel of the screen. */
const F_FLOATING_ONE = 0x4080;
const TABLET_CENTIMETERS = { width: 33, height: 28 };

/** What the input side needs of the rest of the machine. */
interface InputHost {
  readonly system: System;
  readonly block: Pick<SystemBlock, 'store'>;
  readonly cursor: Cursor;
  /** False for the channels of a windowing system that is not on the screen. */
  readonly isShown?: (channel: Channel) => boolean;
  readonly holdScreen?: (isHeld: boolean) => void;
  readonly switchWindowingSystem?: () => void;
}

/** The state of the driver's input side, which its QIOs and the devices act on. */
export class InputDriver {
  readonly system: System;
  readonly cursor: Cursor;
  readonly activity = new Activity();
  readonly lists;
  /** The owners of F1 to F5, a list for each key. */
  readonly functionKeys: readonly EntryList<Recipient>[];
  readonly keyboard: Keyboard;
  readonly pointer: Pointer;
  readonly screenSaver: ScreenSaver;
  /** The systemwide characteristics and keyclick volume, which a new keyboard starts with. */
  characteristics =
    KEY_CHARACTERISTICS.QV$M_KEY_AUTORPT | KEY_CHARACTERISTICS.QV$M_KEY_KEYCLICK | MASKS.QV$M_SYS_SCRSAV;
  volume = DEFAULT_VOLUME;
  /** The Hold Screen lamp. */
  isScreenHeld = false;

  constructor(private readonly host: InputHost) {
    const { system, block, cursor, isShown } = host;
    this.system = system;
    this.cursor = cursor;
    this.lists = {
      keyboards: new EntryList<KeyboardEntry>('keyboard', system, isShown),
      buttons: new EntryList<ButtonEntry>('button', system, isShown),
      motions: new EntryList<MotionEntry>('motion', system, isShown),
      cursors: new EntryList<CursorEntry>('cursor pattern', system, isShown),
      users: new EntryList<ListEntry>('user', system, isShown),
      digitizers: new EntryList<DigitizerEntry>('digitizing', system, isShown),
    } as const;
    this.functionKeys = RESERVED_KEYS.map((name) => new EntryList<Recipient>(name, system));
    this.keyboard = new Keyboard(this.lists.keyboards, system.clock, this.activity, (key) => this.pressReserved(key));
    this.pointer = new Pointer(this.lists, system, this.activity, block, cursor);
    this.screenSaver = new ScreenSaver(system.clock, cursor);
    block.store({
      QVB$W_TABLET_WIDTH: SCREEN.width,
      QVB$W_TABLET_HEIGHT: SCREEN.height,
      QVB$W_TABLET_XSIZE: TABLET_CENTIMETERS.width,
      QVB$W_TABLET_YSIZE: TABLET_CENTIMETERS.height,
      QVB$F_TABLET_XRATIO: F_FLOATING_ONE,
      QVB$F_TABLET_YRATIO: F_FLOATING_ONE,
    });
    this.publishCharacteristics();
  }

  publishCharacteristics(): void {
    this.host.block.store({
      QVB$L_CHARACTERISTICS: this.characteristics,
      QVB$W_KEYCLICK_VOLUME: this.volume,
      // The longest timeouts have more seconds than a word holds.
      QVB$W_SCRSAV_TIMOUT: Math.min(60 * this.screenSaver.minutes, 0xffff),
      QVB$L_POINTER_SETUP: this.pointer.setup,
    });
  }

  private pressReserved(index: number): void {
    if (index === HOLD_SCREEN) {
      this.isScreenHeld = !this.isScreenHeld;
      this.host.holdScreen?.(this.isScreenHeld);
    }
    if (index === SWITCH_WINDOW) this.host.switchWindowingSystem?.();
    const token = TERMINATORS.F1 + index + this.keyboard.modifiers + TOKEN_BITS.down;
    this.activity.deliver('key', token, this.functionKeys[index].active);
  }
}
