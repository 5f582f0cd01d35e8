import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './controls.module.css';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}

interface SelectProps<Value> {
  readonly label: string;
  /** Shows the label beside the control; otherwise it is its name and tooltip. */
  readonly showLabel?: boolean;
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly quiet?: boolean;
  readonly disabled?: boolean;
  readonly className?: string;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): ReactNode {
  const { label, showLabel, value, options, onChange, quiet, disabled, className } = props;
  const select = (
    <select
      className={classes(styles.select, quiet && styles.quiet, className)}
      aria-label={label}
      title={showLabel ? undefined : label}
      value={value}
      disabled={disabled}
      onChange={(event) => onChange(options[event.target.selectedIndex].value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
  if (!showLabel) return select;
  return (
    <label className={styles.labeled}>
      <span>{label}</span>
      {select}
    </label>
  );
}
