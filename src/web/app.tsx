import { lazy, Suspense, type ReactNode } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { RequireAccess } from './account/require-access.js';
import { SignInPage } from './account/sign-in-page.js';
import { useViewer } from './account/viewer.js';
import { BoardPage } from './board/board-page.js';
import { EventsPage } from './board/events-page.js';
import { ChecklistPage } from './directory/checklist-page.js';
import { DirectoryPage, MarketPage } from './directory/directory-page.js';
import { VendorPage } from './directory/vendor-page.js';
import { common } from './messages.js';
import { Navigation } from './navigation.js';
import { useSyncing } from './till/sync.js';
import { TillPage } from './till/till-page.js';
import { ErrorBoundary, Loading, NotFound } from './ui/states.js';

// A till has to load over a poor connection, so it does not load the back office.
const ProfilePage = lazy(async () => ({
  default: (await import('./directory/profile-page.js')).ProfilePage,
}));
const StaffPage = lazy(async () => ({
  default: (await import('./directory/staff-page.js')).StaffPage,
}));
const OrganizerPages = lazy(async () => ({
  default: (await import('./organizer/pages.js')).OrganizerPages,
}));

export function App({ isLinkValid }: { isLinkValid: boolean }): ReactNode {
  const { me } = useViewer();
  const [path] = useLocation();
  useSyncing(me?.id);
  return (
    <>
      <a className="skip" href="#content">
        {common('skipToContent')}
      </a>
      <Navigation />
      <main id="content" tabIndex={-1}>
        {!isLinkValid && !me && (
          <p className="problem" role="alert">
            {common('linkUsedUp')}
          </p>
        )}
        <ErrorBoundary key={path}>
          <Suspense fallback={<Loading />}>
            <Switch>
              <Route path="/" component={EventsPage} />
              <Route path="/sign-in" component={SignInPage} />
              <Route path="/events/:id">{({ id }) => <BoardPage id={id} />}</Route>
              <Route path="/till/*?">
                <RequireAccess access="CASHIER">
                  <TillPage />
                </RequireAccess>
              </Route>
              <Route path="/organize/*?">
                <RequireAccess access="MANAGER">
                  <OrganizerPages />
                </RequireAccess>
              </Route>
              <Route path="/directory" component={DirectoryPage} />
              <Route path="/markets/:id">{({ id }) => <MarketPage id={id} />}</Route>
              <Route path="/vendors/:id">{({ id }) => <VendorPage id={id} />}</Route>
              <Route path="/trucks/:id">
                {({ id }) => (
                  <RequireAccess access="CASHIER">
                    <ChecklistPage id={id} />
                  </RequireAccess>
                )}
              </Route>
              <Route path="/staff">
                <RequireAccess access="MANAGER">
                  <StaffPage />
                </RequireAccess>
              </Route>
              <Route path="/people/:id">
                {({ id }) => (
                  <RequireAccess access="MEMBER">
                    <ProfilePage id={id} />
                  </RequireAccess>
                )}
              </Route>
              <Route>
                <NotFound what="page" />
              </Route>
            </Switch>
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}
