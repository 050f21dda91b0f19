import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { ApiError } from '../api/errors.js';
import { searchVendors } from '../api/searches.js';
import { byName, formatItemName } from '../format.js';
import {
  AddTruck,
  CreateTruck,
  EventStock,
  RemoveTruck,
  TruckChoices,
  type TruckStockFragment,
} from '../generated/operations.js';
import { Field, Select } from '../ui/fields.js';
import { ActionButton, Form, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { Picker } from '../ui/picker.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { StockForm } from './stock-form.js';

export function Trucks({ eventId }: { eventId: string }): ReactNode {
  const { hasAccess } = useViewer();
  return (
    <Loaded query={useQuery(EventStock, { variables: { id: eventId } })}>
      {({ event }) => {
        const trucks = event?.foodTrucks.filter(({ vendor }) => hasAccess('MANAGER', vendor)) ?? [];
        return (
          <>
            {hasAccess('ADMIN') && (
              <Section title="Add a truck">
                <AddTruckForms eventId={eventId} present={trucks} />
              </Section>
            )}
            {trucks.length === 0 && (
              <Empty>
                {hasAccess('ADMIN')
                  ? 'No truck is at this event.'
                  : 'None of your trucks is at this event. An admin adds them.'}
              </Empty>
            )}
            <div className="columns">
              {trucks.map((truck) => (
                <Truck key={truck.id} eventId={eventId} truck={truck} />
              ))}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}

function AddTruckForms({
  eventId,
  present,
}: {
  eventId: string;
  present: readonly { id: string }[];
}): ReactNode {
  const trucks = useQuery(TruckChoices).data?.foodTrucks.nodes ?? [];
  const absent = trucks.filter(({ id }) => !present.some((truck) => truck.id === id));
  const add = (foodTruckId: string): Promise<unknown> => mutate(AddTruck, { eventId, foodTruckId });
  const create = async ({ text, optional }: FormValues): Promise<unknown> => {
    const input = { name: text('name').trim(), vendorId: optional('vendorId') };
    // A second one would be a second vendor too, with a fee of its own.
    if (trucks.some(({ name }) => name.toLowerCase() === input.name.toLowerCase()))
      throw new ApiError('There is already a truck of that name.', 'CONFLICT', 'name');
    return add((await mutate(CreateTruck, { input })).createFoodTruck.id);
  };
  return (
    <div className="columns">
      {absent.length > 0 && (
        <Form
          className="inline"
          button="Add truck"
          onSubmit={({ text }) => add(text('foodTruckId'))}
        >
          <Select
            label="A truck that you have"
            name="foodTruckId"
            options={absent.toSorted(byName)}
          />
        </Form>
      )}
      <Form className="inline" button="Create truck" onSubmit={create}>
        <Field label="A new truck’s name" name="name" required />
        <Picker label="Its vendor" name="vendorId" placeholder="A new one" search={searchVendors} />
      </Form>
    </div>
  );
}

function Truck({ eventId, truck }: { eventId: string; truck: TruckStockFragment }): ReactNode {
  const { hasAccess, money } = useViewer();
  const levels = truck.inventory.filter(({ item }) => !item.archived);
  const actions = (
    <>
      <Link className="button quiet" href={`/trucks/${truck.id}`}>
        Checklists
      </Link>
      {hasAccess('ADMIN') && (
        <ActionButton
          className="quiet"
          confirmation={`Take ${truck.name} away? It can sell nothing more here.`}
          action={() => mutate(RemoveTruck, { eventId, foodTruckId: truck.id })}
        >
          Remove
        </ActionButton>
      )}
    </>
  );
  return (
    <Section title={truck.name} actions={actions}>
      {levels.length === 0 ? (
        <Empty>Nothing is on this truck yet.</Empty>
      ) : (
        <Table
          label={`Stock of ${truck.name}`}
          rows={levels}
          columns={[
            { title: 'Item', cell: ({ item }) => formatItemName(item) },
            {
              title: 'Price',
              isNumber: true,
              cell: ({ item }) => item.shelfPrice && money(item.shelfPrice),
            },
            {
              title: 'In stock',
              isNumber: true,
              cell: ({ quantity }) => quantity.toLocaleString(),
            },
          ]}
        />
      )}
      <StockForm truck={truck} />
    </Section>
  );
}
