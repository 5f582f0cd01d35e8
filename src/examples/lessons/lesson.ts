// What a lesson is made of. All of it is plain data; docs/lessons.md says how it is played.
import type { ProtocolName } from '../../core/protocols/messages.ts';

/** Coordinates are a window's own, y up. A window is named by its title. */
export type Pair = readonly [x: number, y: number];
export type Box = readonly [x: number, y: number, width: number, height: number];

/** Each becomes one DOP, unless it is too long for one. */
export type Shape = (
  | { readonly box: Box }
  | { readonly disc: Pair; readonly radius: number }
  /** The left edge from bottom to top, then the right one. */
  | { readonly trapezoid: readonly [...Pair, ...Pair, ...Pair, ...Pair] }
  /** Characters are 10 by 20 pixels, times the scale. */
  | { readonly text: string; readonly at: Pair; readonly scale: number }
  /** In the truth table's writing mode if it `combines`. */
  | { readonly copy: Box; readonly to: Pair; readonly combines?: boolean }
) & { readonly color?: number; readonly planeMask?: number };

export type Action =
  | { readonly do: 'open'; readonly window: string; readonly area: Box }
  | { readonly do: 'move'; readonly window: string; readonly to: Pair }
  | { readonly do: 'draw'; readonly window: string; readonly shapes: readonly Shape[] }
  | { readonly do: 'colors'; readonly first: number; readonly colors: readonly number[] }
  | {
      readonly do: 'qio';
      readonly code: `IO$C_QD_${'STOP' | 'START' | 'SUSPEND_VP' | 'RESUME_VP' | 'HOLD' | 'NOHOLD'}`;
      readonly window?: string;
    }
  /** A listing or a dump. With `selects`, Messages shows what its first byte belongs to. */
  | {
      readonly do: 'send';
      readonly window: string;
      readonly protocol: ProtocolName;
      readonly text: string;
      readonly selects?: boolean;
    }
  /** For the rest of this step only; 0 pauses. */
  | { readonly do: 'pace'; readonly dopsPerSecond: number }
  /** Puts a keyboard on top of the list. Its AST, if it has one, writes in the window. */
  | { readonly do: 'keyboard'; readonly window: string; readonly hasAst: boolean }
  | { readonly do: 'layout'; readonly window: string; readonly layout: 'North American' | 'French' }
  /** KeyboardEvent codes, with spaces between them. */
  | { readonly do: 'type'; readonly keys: string };

/** Something that is true or false of a window's part of the machine. */
export type Check = { readonly window: string } & (
  | { readonly pixel: Pair; readonly rgb: number }
  /** Some pixel of it is not black. */
  | { readonly lit: Box }
  | { readonly waitingDops: number }
  | { readonly regions: number }
  /** It has a region in Free_1. */
  | { readonly offscreen: true }
  | { readonly typed: string }
  /** The two characters that its keyboard takes after Compose. */
  | { readonly composes: string }
);

export interface Task {
  readonly hint: string;
  /** Shown once all the checks hold. */
  readonly praise: string;
  readonly checks: readonly Check[];
}

export interface Step {
  readonly title: string;
  /** `Code` goes between backticks, and a **term** between pairs of asterisks. */
  readonly text: string;
  readonly panel: string;
  /** The `data-anchor` or the `aria-label` of the element to put a ring around. */
  readonly anchor: string;
  /** They go on from where the steps before left the machine. */
  readonly actions?: readonly Action[];
  /** Marks on the screen: a part of a window, or all of it. */
  readonly outlines?: readonly { readonly window: string; readonly area?: Box; readonly label?: string }[];
  readonly console?: string;
  /** What the panels are set to look at. */
  readonly view?: {
    readonly viewport?: string;
    readonly plane?: number;
    readonly colorIndex?: number;
    readonly detail?: 'DOPs';
  };
  /** Shows a writing mode's truth table to edit, and runs the action with each mode that is chosen. */
  readonly truthTable?: { readonly mode: number; readonly redraw: Action };
  readonly task?: Task;
}

export interface Lesson {
  /** As in its link. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** The last one has the task. */
  readonly steps: readonly Step[];
}
