import { Component, type ReactNode } from 'react'
import { Notice } from './Notice'
import { Pill } from './Pill'

interface State {
  message?: string
}

/** Catches a plugin that is not linked, or whose constructor throws. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {}

  static getDerivedStateFromError(thrown: unknown): State {
    return { message: thrown instanceof Error ? thrown.message : String(thrown) }
  }

  override render() {
    if (this.state.message === undefined) return this.props.children
    return (
      <Notice title="The plugin did not start" text={this.state.message}>
        <Pill label="Try again" isSelected onPress={() => this.setState({ message: undefined })} />
      </Notice>
    )
  }
}
