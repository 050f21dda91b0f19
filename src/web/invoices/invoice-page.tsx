import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { formatDate, formatPersonName } from '../format.js';
import { Invoice } from '../generated/operations.js';
import { Page } from '../ui/page.js';
import { PrintButton } from '../ui/print-button.js';
import { EditButton } from '../ui/records.js';
import { Loaded, NotFound } from '../ui/states.js';
import { invoiceEditor, PaidTag } from './invoices.js';
import { Lines } from './lines.js';
import { t } from './messages.js';
import { Payments } from './payments.js';

export function InvoicePage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(Invoice, { variables: { id } })}>
      {({ invoice }) => {
        if (!invoice) return <NotFound what="invoice" />;
        const { vendor, customer, businessDate, status } = invoice;
        const canEdit = !invoice.isReceipt && !invoice.archived;
        const details = [
          vendor.name,
          customer && formatPersonName(customer),
          formatDate(businessDate, { dateStyle: 'long' }),
          t('status', { status }),
        ];
        return (
          <Page
            title={t('invoiceNumber', { id })}
            subtitle={
              <>
                {details.filter(Boolean).join(' · ')} <PaidTag invoice={invoice} />
              </>
            }
            actions={
              <>
                <PrintButton />
                {canEdit && <EditButton className="button" row={invoice} editor={invoiceEditor} />}
              </>
            }
          >
            <Lines invoice={invoice} lines={invoice.invoiceItems} canEdit={canEdit} />
            <Payments invoice={invoice} payments={invoice.transactions} canEdit={canEdit} />
          </Page>
        );
      }}
    </Loaded>
  );
}
