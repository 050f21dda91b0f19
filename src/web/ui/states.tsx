import { Component, type ReactNode } from 'react';
import { Link } from 'wouter';
import { toApiError } from '../api/errors.js';
import { common } from '../messages.js';
import { signInPath } from '../session.js';
import { Page } from './page.js';

export interface QueryState<Data> {
  readonly data?: Data;
  readonly previousData?: Data;
  readonly error?: unknown;
  readonly refetch: () => Promise<unknown>;
}

/** Shows a query's loading and error states, and otherwise its data. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: QueryState<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const data = query.data ?? query.previousData;
  return (
    <>
      {query.error !== undefined && <ErrorMessage error={query.error} retry={query.refetch} />}
      {data === undefined ? query.error === undefined && <Loading /> : children(data)}
    </>
  );
}

export function Loading(): ReactNode {
  return (
    <p className="loading" role="status">
      {common('loading')}
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function NotFound({ what }: { what: string }): ReactNode {
  return (
    <Page title={common('notFound')}>
      <Empty>
        {common('noSuchThing', { what })} <Link href="/">{common('seeEvents')}</Link>
      </Empty>
    </Page>
  );
}

export function ErrorMessage({
  error,
  retry,
}: {
  error: unknown;
  retry?: () => Promise<unknown>;
}): ReactNode {
  const { message, code } = toApiError(error);
  // The API's own words for this are about tokens and headers.
  if (code === 'UNAUTHENTICATED' && location.pathname !== '/sign-in') {
    return (
      <p className="problem" role="alert">
        {common('notSignedIn')} <Link href={signInPath(location.pathname)}>{common('signIn')}</Link>
      </p>
    );
  }
  return (
    <div className="problem" role="alert">
      <span>{code === 'FORBIDDEN' && retry ? common('mayNotSee') : message}</span>
      {retry && (
        <button type="button" onClick={() => void retry().catch(() => undefined)}>
          {common('tryAgain')}
        </button>
      )}
    </div>
  );
}

/** Also catches a page whose code could not be fetched. React has no hook for this. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <p className="problem" role="alert">
        {common('pageCrashed')} <a href={location.pathname}>{common('loadAgain')}</a>
      </p>
    );
  }
}
