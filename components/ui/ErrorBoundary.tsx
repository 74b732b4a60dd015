import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '@/lib/store/input-error';
import { Button } from './Button';
import { EmptyState } from './Screen';

/** Every screen's error state: a failed live query throws to here. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message: string | null }> {
  override state: { message: string | null } = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <div role="alert">
        <EmptyState
          icon={CircleAlert}
          tone="danger"
          title="This could not be shown"
          action={<Button onClick={() => location.reload()}>Reload</Button>}
        >
          {this.state.message}
        </EmptyState>
      </div>
    );
  }
}
