import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { NamedTraceRow, TracePage } from '../../../worker/services/trace.ts';
import { rovingIndex } from '../../kit/roving.ts';
import styles from './Trace.module.css';
import { showLine, TraceRowView } from './TraceRowView.tsx';

const ROW_HEIGHT = 40;
/** Enough for a tall display, with a margin on both sides. */
export const ROWS_A_PAGE = 96;
const PAGE_STEP = 16;

interface TraceListProps {
  readonly page: TracePage;
  readonly isFollowing: boolean;
  readonly selected: NamedTraceRow | undefined;
  /** The row at which the page should start. */
  readonly onRange: (first: number) => void;
  readonly onLeaveEnd: () => void;
  readonly onSelect: (row: NamedTraceRow) => void;
  readonly onPoint: (row: NamedTraceRow | undefined) => void;
}

export function TraceList(props: TraceListProps): ReactNode {
  const { page, isFollowing, selected, onRange, onLeaveEnd, onSelect, onPoint } = props;
  const box = useRef<HTMLDivElement>(null);
  const lastTop = useRef(0);
  /** The row that a key has asked for, until its page comes. */
  const [wanted, setWanted] = useState<number>();
  const virtualizer = useVirtualizer({
    count: page.length,
    getScrollElement: () => box.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const items = virtualizer.getVirtualItems();
  const rowAt = (index: number): NamedTraceRow | undefined => page.rows[index - page.first];
  const first = Math.max(0, (Math.floor((items.at(0)?.index ?? 0) / PAGE_STEP) - 1) * PAGE_STEP);
  const onPage = page.rows.findIndex(({ sequence }) => sequence === selected?.sequence);
  const arrived = wanted === undefined ? undefined : rowAt(wanted);

  useEffect(() => onRange(first), [first, onRange]);
  useLayoutEffect(() => {
    if (isFollowing) box.current?.scrollTo({ top: page.length * ROW_HEIGHT });
  }, [isFollowing, page]);
  useEffect(() => {
    if (!arrived) return;
    setWanted(undefined);
    onSelect(arrived);
    onPoint(arrived);
  }, [arrived, onSelect, onPoint]);

  function onScroll({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    const hasLeftEnd = scrollTop < lastTop.current && scrollHeight - scrollTop - clientHeight > 2;
    lastTop.current = scrollTop;
    if (isFollowing && hasLeftEnd) onLeaveEnd();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && selected?.line !== undefined) showLine(selected.line);
    const inView = virtualizer.range?.endIndex ?? 0;
    const current = wanted ?? (onPage < 0 ? undefined : page.first + onPage);
    const next = rovingIndex(event.key, current ?? inView, page.length, 'column');
    if (next === undefined) return;
    event.preventDefault();
    const isArrow = event.key.startsWith('Arrow');
    // The first arrow key starts in view, and none wraps round a list this long.
    const index = isArrow && (current === undefined || Math.abs(next - current) > 1) ? (current ?? inView) : next;
    onLeaveEnd();
    setWanted(index);
    virtualizer.scrollToIndex(index);
  }

  const isSelectionShown = items.some(({ index }) => onPage >= 0 && index === page.first + onPage);
  return (
    <div
      ref={box}
      className={styles.list}
      role="grid"
      aria-label="Trace"
      aria-rowcount={page.length}
      aria-activedescendant={isSelectionShown ? `trace-${selected?.sequence}` : undefined}
      tabIndex={0}
      data-anchor="trace-list"
      onScroll={({ currentTarget }) => onScroll(currentTarget)}
      onKeyDown={onKeyDown}
      onPointerLeave={() => onPoint(undefined)}
      onBlur={() => onPoint(undefined)}
    >
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rowAt(index);
          return (
            row && (
              <div
                key={row.sequence}
                id={`trace-${row.sequence}`}
                className={styles.row}
                style={{ top: start, height: ROW_HEIGHT }}
                role="row"
                aria-rowindex={index + 1}
                aria-selected={row.sequence === selected?.sequence}
                onClick={() => onSelect(row)}
                onPointerEnter={() => onPoint(row)}
              >
                <TraceRowView row={row} />
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
