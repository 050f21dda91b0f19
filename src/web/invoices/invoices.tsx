import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { VendorPicker } from '../account/vendor-picker.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchCustomers } from '../api/searches.js';
import { formatDate, formatPersonName } from '../format.js';
import {
  CreateInvoice,
  DeleteInvoice,
  InvoiceRows,
  UpdateInvoice,
  type InvoiceFilter,
  type InvoiceRowFragment,
  type InvoiceStatus,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Select } from '../ui/fields.js';
import { usePaging } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Picker } from '../ui/picker.js';
import { NewButton, type Editor } from '../ui/records.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

const STATUSES: readonly InvoiceStatus[] = ['PENDING', 'SHIPPED', 'RETURNED'];

const VIEWS = {
  bills: { isReceipt: false },
  unpaid: { isReceipt: false, paidInFull: false },
  receipts: { isReceipt: true },
} satisfies Record<string, InvoiceFilter>;

type View = keyof typeof VIEWS;

function InvoiceFields({ row }: { row?: InvoiceRowFragment }): ReactNode {
  const { me } = useViewer();
  const statuses = STATUSES.map((status) => ({ id: status, name: t('status', { status }) }));
  return (
    <>
      {!row && (
        <>
          {me?.vendor && <input type="hidden" name="vendorId" value={me.vendor.id} />}
          <VendorPicker required />
          <Picker
            label={t('customer')}
            name="customerId"
            search={searchCustomers}
            placeholder={common('none')}
          />
          <p className="muted">{t('customerHint')}</p>
        </>
      )}
      <Select label={t('goods')} name="status" options={statuses} defaultValue={row?.status} />
    </>
  );
}

export const invoiceEditor: Editor<InvoiceRowFragment> = {
  Fields: InvoiceFields,
  async save({ text, optional }, invoice) {
    const status = text('status') as InvoiceStatus;
    if (invoice) {
      await mutate(UpdateInvoice, { id: invoice.id, input: { status } });
      return;
    }
    const input = { status, vendorId: text('vendorId'), customerId: optional('customerId') };
    navigate(`/invoices/${(await mutate(CreateInvoice, { input })).createInvoice.id}`);
  },
  async remove({ id }) {
    await mutate(DeleteInvoice, { id });
    navigate('/invoices');
  },
  nameOf: ({ id }) => t('invoiceNumber', { id }),
  removalWarning: () => t('invoiceWarning'),
};

export function PaidTag({ invoice: { paidInFull } }: { invoice: InvoiceRowFragment }): ReactNode {
  return (
    <span className={paidInFull ? 'tag' : 'tag warm'}>{t(paidInFull ? 'paid' : 'unpaid')}</span>
  );
}

export function Invoices(): ReactNode {
  const { hasAccess, money } = useViewer();
  const [view, setView] = useState<View>('bills');
  const [count, more] = usePaging();
  return (
    <Section
      title={common('invoices')}
      actions={<NewButton label={t('newInvoice')} editor={invoiceEditor} />}
    >
      <Select
        label={t('show')}
        options={Object.keys(VIEWS).map((id) => ({ id, name: t(id as View) }))}
        value={view}
        onChange={({ target }) => {
          setView(target.value as View);
        }}
      />
      <Loaded query={useQuery(InvoiceRows, { variables: { count, filter: VIEWS[view] } })}>
        {({ invoices }) =>
          invoices.totalCount === 0 ? (
            <Empty>{view === 'bills' ? t('noInvoices') : common('noMatch')}</Empty>
          ) : (
            <>
              <Table
                label={common('invoices')}
                rows={invoices.nodes.toReversed()}
                columns={[
                  {
                    title: t('invoice'),
                    cell: ({ id }) => (
                      <Link href={`/invoices/${id}`}>{t('invoiceNumber', { id })}</Link>
                    ),
                  },
                  {
                    title: common('date'),
                    cell: ({ businessDate }) => formatDate(businessDate, { dateStyle: 'medium' }),
                  },
                  {
                    title: t('customer'),
                    cell: ({ customer }) => customer && formatPersonName(customer),
                  },
                  hasAccess('ADMIN') && {
                    title: common('vendor'),
                    cell: ({ vendor }) => vendor.name,
                  },
                  { title: t('goods'), cell: ({ status }) => t('status', { status }) },
                  { title: t('payment'), cell: (invoice) => <PaidTag invoice={invoice} /> },
                  { title: t('amount'), isNumber: true, cell: ({ total }) => money(total) },
                ]}
              />
              {more(invoices)}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
