import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { searched } from '../api/searches.js';
import { formatDateTime, formatPersonName } from '../format.js';
import {
  CreateCustomer,
  CustomerRows,
  DeleteCustomer,
  UpdateCustomer,
  type CustomerRowFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import { RecordList } from '../ui/record-list.js';
import type { Editor } from '../ui/records.js';
import { t } from './messages.js';

const editor: Editor<CustomerRowFragment> = {
  Fields: ({ row }) => (
    <>
      <Field
        label={common('firstName')}
        name="firstName"
        defaultValue={row?.firstName}
        required
        autoFocus
      />
      <Field label={common('lastName')} name="lastName" defaultValue={row?.lastName} required />
    </>
  ),
  save({ text, changed }, customer) {
    const input = { firstName: text('firstName'), lastName: text('lastName') };
    return customer
      ? mutate(UpdateCustomer, { id: customer.id, input: changed(input) })
      : mutate(CreateCustomer, { input });
  },
  remove: ({ id }) => mutate(DeleteCustomer, { id }),
  nameOf: formatPersonName,
  removalWarning: () => t('customerWarning'),
};

export function Customers(): ReactNode {
  return (
    <RecordList
      label={t('customers')}
      newLabel={t('newCustomer')}
      empty={t('noCustomers')}
      query={CustomerRows}
      filterOf={searched}
      editor={editor}
      columns={[
        { title: common('name'), cell: formatPersonName },
        { title: t('since'), cell: ({ createdAt }) => formatDateTime(createdAt) },
      ]}
    />
  );
}
