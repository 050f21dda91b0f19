import { lazy, Suspense, type ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { RequireAccess } from './account/require-access.js';
import { SignInPage } from './account/sign-in-page.js';
import { useViewer } from './account/viewer.js';
import { BoardPage } from './board/board-page.js';
import { EventsPage } from './board/events-page.js';
import { ChecklistPage } from './directory/checklist-page.js';
import { DirectoryPage, MarketPage } from './directory/directory-page.js';
import { ProfilePage } from './directory/profile-page.js';
import { StaffPage } from './directory/staff-page.js';
import { VendorPage } from './directory/vendor-page.js';
import icon from './icon.svg';
import { signInPath } from './session.js';
import { useSyncing } from './till/sync.js';
import { TillPage } from './till/till-page.js';
import { ErrorBoundary, Loading, NotFound } from './ui/states.js';

// Its charts are larger than all the rest, which a till has to load over a poor connection.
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
        Skip to the content
      </a>
      <Navigation />
      <main id="content" tabIndex={-1}>
        {!isLinkValid && !me && (
          <p className="problem" role="alert">
            That link is used up: restart the server for a new one, or sign in.
          </p>
        )}
        <ErrorBoundary key={path}>
          <Suspense fallback={<Loading />}>
            <Switch>
              <Route path="/" component={EventsPage} />
              <Route path="/sign-in" component={SignInPage} />
              <Route path="/events/:id">{({ id }) => <BoardPage id={id} />}</Route>
              <Route path="/till">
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

function Navigation(): ReactNode {
  const { me, hasAccess } = useViewer();
  const [path] = useLocation();
  const link = (href: string, name: string, current = new RegExp(`^${href}`)): ReactNode => (
    <Link href={href} aria-current={current.test(path) ? 'page' : undefined}>
      {name}
    </Link>
  );
  return (
    <header className="top">
      <Link href="/" className="brand">
        <img src={icon} alt="" /> Marketday
      </Link>
      <nav aria-label="Sections">
        {link('/', 'Events', /^\/($|events)/)}
        {link('/directory', 'Directory', /^\/(directory|markets|vendors|trucks)/)}
        {hasAccess('CASHIER') && link('/till', 'Till')}
        {hasAccess('MANAGER') && link('/organize', 'Organize')}
        {hasAccess('MANAGER') && link('/staff', 'Staff')}
      </nav>
      <div className="who">
        {me ? link(`/people/${me.id}`, me.name) : link(signInPath(path), 'Sign in', /^\/sign-in/)}
      </div>
    </header>
  );
}
