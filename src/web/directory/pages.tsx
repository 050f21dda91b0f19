import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { RequireAccess } from '../account/require-access.js';
import { NotFound } from '../ui/states.js';
import { ChecklistPage } from './checklists.js';
import { DirectoryPage, MarketPage } from './directory-page.js';
import { VendorPage } from './vendor-page.js';

export function DirectoryPages(): ReactNode {
  return (
    <Switch>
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
      <Route>
        <NotFound what="page" />
      </Route>
    </Switch>
  );
}
