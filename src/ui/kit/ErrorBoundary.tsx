import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { messageOf } from './format.ts';
import { Badge, EmptyState } from './layout.tsx';

interface Props {
  /** What failed, as the subject of a sentence. */
  readonly name: string;
  /** For a place with room for only a word or two. */
  readonly compact?: boolean;
  readonly children: ReactNode;
}

interface State {
  readonly failure?: string;
}

/** Keeps a part's failure, and its wait for code loaded on demand, from the rest of the page. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    const { name, compact, children } = this.props;
    const { failure } = this.state;
    if (failure === undefined) return <Suspense>{children}</Suspense>;
    if (compact) {
      return (
        <span role="alert" title={failure}>
          <Badge tone="error">{name} failed</Badge>
        </span>
      );
    }
    return (
      <EmptyState title={`${name} failed`}>
        <p role="alert">{failure}</p>
        <p>The rest of the page goes on, and your work is kept.</p>
        <br />
        <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>{' '}
        {/* A browser does not ask again for a script that it has failed to load. */}
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </EmptyState>
    );
  }
}
