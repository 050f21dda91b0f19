import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { VendorPicker } from '../account/vendor-picker.js';
import { useViewer } from '../account/viewer.js';
import { mutate, read } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import { named } from '../api/searches.js';
import {
  CreateTruck,
  DeleteTruck,
  SearchTrucks,
  TruckRows,
  UpdateTruck,
  type TruckRowFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import type { FormValues } from '../ui/forms.js';
import { RecordList } from '../ui/record-list.js';
import type { Editor } from '../ui/records.js';
import { t } from './messages.js';

export function TruckFields({ row }: { row?: TruckRowFragment }): ReactNode {
  return (
    <>
      <Field label={common('name')} name="name" defaultValue={row?.name} required autoFocus />
      <VendorPicker
        defaultValue={row?.vendor}
        placeholder={row ? undefined : t('newVendor')}
        required={row !== undefined}
      />
    </>
  );
}

/** A second one could be a second vendor too, with a fee of its own. */
async function assertNameIsFree(
  name: string,
  vendorId: string | null,
  ownId?: string,
): Promise<void> {
  const filter = { name: { equals: name }, vendorId: vendorId ?? undefined };
  const { found } = await read(SearchTrucks, { filter });
  if (found.nodes.some(({ id }) => id !== ownId))
    throw new ApiError(t('truckExists'), 'CONFLICT', 'name');
}

/** Returns its id. */
export async function createTruck({ text, optional }: FormValues): Promise<string> {
  const input = { name: text('name').trim(), vendorId: optional('vendorId') };
  await assertNameIsFree(input.name, input.vendorId);
  return (await mutate(CreateTruck, { input })).createFoodTruck.id;
}

const editor: Editor<TruckRowFragment> = {
  Fields: TruckFields,
  async save(values, truck) {
    if (!truck) return createTruck(values);
    const input = values.changed({
      name: values.text('name').trim(),
      vendorId: values.optional('vendorId'),
    });
    if (input.name !== undefined) await assertNameIsFree(input.name, null, truck.id);
    return mutate(UpdateTruck, { id: truck.id, input });
  },
  remove: ({ id }) => mutate(DeleteTruck, { id }),
  nameOf: ({ name }) => name,
  removalWarning: () => t('truckWarning'),
};

export function Trucks(): ReactNode {
  const { me, hasAccess } = useViewer();
  return (
    <RecordList
      label={common('trucks')}
      newLabel={t('newTruck')}
      empty={t('noTrucks')}
      query={TruckRows}
      filterOf={(words) => ({ ...named(words), vendorId: me?.vendor?.id })}
      editor={editor}
      columns={[
        {
          title: common('name'),
          cell: ({ id, name }) => <Link href={`/catalog/trucks/${id}`}>{name}</Link>,
        },
        hasAccess('ADMIN') && { title: common('vendor'), cell: ({ vendor }) => vendor.name },
      ]}
    />
  );
}
