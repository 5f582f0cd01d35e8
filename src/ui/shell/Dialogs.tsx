import type { ReactNode } from 'react';
import { useDialog } from '../kit/dialogs.ts';
import { ErrorBoundary } from '../kit/ErrorBoundary.tsx';

export function Dialogs(): ReactNode {
  const { Body } = useDialog();
  return (
    Body && (
      <ErrorBoundary name="The dialog" compact>
        <Body onClose={() => useDialog.setState({ Body: undefined })} />
      </ErrorBoundary>
    )
  );
}
