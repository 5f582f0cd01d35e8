import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './controls.module.css';
import { Icon, type IconName } from './Icon.tsx';

export interface ButtonProps extends ComponentProps<'button'> {
  /** One primary button to a view; quiet ones for bars. */
  readonly variant?: 'plain' | 'primary' | 'quiet';
  readonly icon?: IconName;
  /** The name and tooltip of a button that shows only an icon. */
  readonly label?: string;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
}

export function Button({ variant, icon, label, pressed, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classes(styles.button, variant && styles[variant], !children && styles.iconOnly, className)}
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
