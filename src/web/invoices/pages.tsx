import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { common } from '../messages.js';
import { Page } from '../ui/page.js';
import { Tabs } from '../ui/tabs.js';
import { Customers } from './customers.js';
import { InvoicePage } from './invoice-page.js';
import { Invoices } from './invoices.js';
import { t } from './messages.js';

export function InvoicePages(): ReactNode {
  const { me } = useViewer();
  return (
    <Switch>
      <Route path={/^\/invoices\/(?<id>\d+)$/}>{({ id = '' }) => <InvoicePage id={id} />}</Route>
      <Route>
        <Page title={common('invoices')} subtitle={me?.vendor?.name}>
          <Tabs
            base="/invoices"
            tabs={[
              { path: '', name: common('invoices'), content: <Invoices /> },
              { path: '/customers', name: t('customers'), content: <Customers /> },
            ]}
          />
        </Page>
      </Route>
    </Switch>
  );
}
