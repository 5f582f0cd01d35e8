import { useLayoutEffect, useRef, type RefObject } from 'react';

const TRAVEL = { duration: 280, easing: 'ease-out' };

interface Spot {
  readonly left: number;
  readonly top: number;
}

const spotOf = ({ offsetLeft: left, offsetTop: top }: HTMLElement): Spot => ({ left, top });

/**
 * Slides each DOP's chip from where it was at the last render. A chip that is new to the deferred queue is a copy of
 * one that was waiting, so it comes from the request queue's head.
 */
export function useChipMotion(box: RefObject<HTMLElement | null>, waiting: number): void {
  const last = useRef({ spots: new Map<string | undefined, Spot>(), waiting });
  useLayoutEffect(() => {
    const chips = [...(box.current?.querySelectorAll<HTMLElement>('[data-dop]') ?? [])];
    const before = last.current;
    last.current = { spots: new Map(chips.map((chip) => [chip.dataset.dop, spotOf(chip)])), waiting };
    // At full speed no DOP is ever seen waiting, and motion would only blur the chips.
    const isWatchable = waiting > 0 || before.waiting > 0;
    if (!isWatchable || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const [head] = before.spots.values();
    for (const chip of chips) {
      const isCopy = before.waiting > 0 && chip.closest('[data-lane="deferred"]') !== null;
      const from = before.spots.get(chip.dataset.dop) ?? (isCopy ? head : undefined);
      const to = spotOf(chip);
      if (!from) chip.animate({ opacity: [0, 1] }, TRAVEL);
      else if (from.left !== to.left || from.top !== to.top) {
        chip.animate({ translate: [`${from.left - to.left}px ${from.top - to.top}px`, '0 0'] }, TRAVEL);
      }
    }
  });
}
