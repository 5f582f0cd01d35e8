import type { ReactNode } from 'react';
import { useWorkspace } from '../stores/workspace.ts';

export function Console(): ReactNode {
  const source = useWorkspace((workspace) => workspace.console);
  return (
    <textarea
      aria-label="Message console"
      value={typeof source === 'string' ? source : ''}
      onChange={(event) => useWorkspace.setState({ console: event.target.value })}
    />
  );
}
