import type { ReactNode } from 'react';
import { Spacer } from '../kit/layout.tsx';
import { Menu } from '../kit/Menu.tsx';
import { MachineControls } from '../machine/MachineControls.tsx';
import { menuSections } from './registry.ts';
import styles from './shell.module.css';
import { Slot } from './Slot.tsx';

export function Toolbar(): ReactNode {
  return (
    <header className={styles.toolbar}>
      <h1>
        <img src="icon.svg" alt="" width="18" height="18" />
        QDSS <span>Workstation</span>
      </h1>
      <Menu sections={() => menuSections('fileMenu')}>File</Menu>
      <Menu columns sections={() => menuSections('examplesMenu')}>
        Examples
      </Menu>
      <Slot name="menu" />
      <div className={styles.controls} role="group" aria-label="Machine controls">
        <MachineControls />
      </div>
      <Spacer />
      <Slot name="toolbar" />
    </header>
  );
}
