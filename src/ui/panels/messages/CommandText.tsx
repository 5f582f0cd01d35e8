import { Fragment, type ReactNode } from 'react';
import type { Summary } from '../../../core/streams/rows.ts';
import { hex } from '../../kit/format.ts';
import styles from './CommandText.module.css';

export function cssColor(color: number): string {
  return `#${hex(color, 6)}`;
}

export function Swatch({ color }: { readonly color: number }): ReactNode {
  return <span className={styles.swatch} style={{ background: cssColor(color) }} title={cssColor(color)} />;
}

/** A command and its arguments on one line. */
export function CommandText({ summary }: { readonly summary: Summary }): ReactNode {
  return (
    <span className={styles.line}>
      <span className={styles.command}>{summary.command}</span>{' '}
      {summary.color !== undefined && <Swatch color={summary.color} />}
      {summary.args.map(({ name, text }) => (
        <Fragment key={name}>
          <span className={styles.name}>{name}</span> <span className={styles.value}>{text}</span>{' '}
        </Fragment>
      ))}
    </span>
  );
}
