import type { Point } from '../../hardware/rectangle.ts';

/** A token is a longword: a character, key or button in the low word, and these bits in the high one. */
export const TOKEN_BITS = { shift: 2 ** 28, ctrl: 2 ** 29, lock: 2 ** 30, down: 2 ** 31 } as const;

/** What a motion AST gets, as −1, when the pointer leaves its region. */
export const EXIT_TOKEN = 0xffffffff;

export function tokenCode(token: number): number {
  return token & 0xffff;
}

export function isDown(token: number): boolean {
  return token >= TOKEN_BITS.down;
}

export function positionToken({ x, y }: Point): number {
  return (y << 16) | x;
}

export function tokenPosition(token: number): Point {
  return { x: token & 0xffff, y: token >>> 16 };
}
