import type { ReactNode } from 'react';
import { Button } from '../kit/Button.tsx';
import { Badge, Banner } from '../kit/layout.tsx';
import { attempt } from '../kit/notices.ts';
import { saveWorkspaceFile } from './file.ts';
import { adoptSharedWork, returnToOwnWork, useSession } from './session.ts';

export function ShareAndSave(): ReactNode {
  return (
    <>
      <Button
        variant="quiet"
        icon="link"
        title="Copy a link to this workspace"
        onClick={() => attempt(async () => (await import('./share.ts')).share())}
      >
        Share
      </Button>
      <Button
        variant="quiet"
        icon="download"
        title="Save this workspace as a file"
        onClick={() => attempt(saveWorkspaceFile)}
      >
        Save
      </Button>
    </>
  );
}

export function VisitBanner(): ReactNode {
  const visiting = useSession(({ shelf }) => shelf === 'shared');
  return (
    visiting && (
      <Banner text="This workspace came from a link. Your own is kept.">
        <Button variant="quiet" onClick={() => attempt(adoptSharedWork)}>
          Make it mine
        </Button>
        <Button variant="quiet" icon="back" onClick={() => attempt(returnToOwnWork)}>
          Back to my work
        </Button>
      </Banner>
    )
  );
}

export function KeepingStatus(): ReactNode {
  return useSession(({ keepingFails }) => keepingFails) && <Badge tone="warning">Changes are not being kept</Badge>;
}
