import { lazy, Suspense, type ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { Only } from './account/only.js';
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
import { CrashGuard, Loading, Missing } from './ui/states.js';

// Its charts are larger than all the rest, which a till has to load over a poor connection.
const OrganizerPages = lazy(async () => ({
  default: (await import('./organizer/pages.js')).OrganizerPages,
}));

export function App({ isLinkGood }: { isLinkGood: boolean }): ReactNode {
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
        {!isLinkGood && !me && (
          <p className="problem" role="alert">
            That link is used up: restart the server for a new one, or sign in.
          </p>
        )}
        <CrashGuard key={path}>
          <Suspense fallback={<Loading />}>
            <Switch>
              <Route path="/" component={EventsPage} />
              <Route path="/sign-in" component={SignInPage} />
              <Route path="/events/:id">{({ id }) => <BoardPage id={id} />}</Route>
              <Route path="/till">
                <Only to="CASHIER">
                  <TillPage />
                </Only>
              </Route>
              <Route path="/organize/*?">
                <Only to="MANAGER">
                  <OrganizerPages />
                </Only>
              </Route>
              <Route path="/directory" component={DirectoryPage} />
              <Route path="/markets/:id">{({ id }) => <MarketPage id={id} />}</Route>
              <Route path="/vendors/:id">{({ id }) => <VendorPage id={id} />}</Route>
              <Route path="/trucks/:id">
                {({ id }) => (
                  <Only to="CASHIER">
                    <ChecklistPage id={id} />
                  </Only>
                )}
              </Route>
              <Route path="/staff">
                <Only to="MANAGER">
                  <StaffPage />
                </Only>
              </Route>
              <Route path="/people/:id">
                {({ id }) => (
                  <Only to="MEMBER">
                    <ProfilePage id={id} />
                  </Only>
                )}
              </Route>
              <Route>
                <Missing what="page" />
              </Route>
            </Switch>
          </Suspense>
        </CrashGuard>
      </main>
    </>
  );
}

function Navigation(): ReactNode {
  const { me, is } = useViewer();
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
        {is('CASHIER') && link('/till', 'Till')}
        {is('MANAGER') && link('/organize', 'Organize')}
        {is('MANAGER') && link('/staff', 'Staff')}
      </nav>
      <div className="who">
        {me ? link(`/people/${me.id}`, me.name) : link(signInPath(path), 'Sign in', /^\/sign-in/)}
      </div>
    </header>
  );
}
