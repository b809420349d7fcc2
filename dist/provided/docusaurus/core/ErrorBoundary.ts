import { Component, type ReactNode } from 'react';

interface Props {
  children?: ReactNode;
  fallback?(failure: { error: Error; tryAgain(): void }): ReactNode;
}

export default class ErrorBoundary extends Component<Props, { error?: Error }> {
  static getDerivedStateFromError(error: Error): object {
    return { error };
  }

  override render(): ReactNode {
    const error = this.state?.error;
    if (!error) return this.props.children;
    return this.props.fallback?.({ error, tryAgain: () => this.setState({ error: undefined }) }) ?? error.message;
  }
}
