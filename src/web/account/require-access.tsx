import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import type { Access } from '../generated/operations.js';
import { common } from '../messages.js';
import { signInPath } from '../session.js';
import { Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { useViewer } from './viewer.js';

/** A page for those with that access or more. */
export function RequireAccess({
  access,
  children,
}: {
  access: Access;
  children: ReactNode;
}): ReactNode {
  const { me, hasAccess } = useViewer();
  const [path] = useLocation();
  if (hasAccess(access)) return children;
  if (!me) return <Redirect replace href={signInPath(path)} />;
  return (
    <Page title={common('forStaff')}>
      <Empty>{common('needsAccess', { access })}</Empty>
    </Page>
  );
}
