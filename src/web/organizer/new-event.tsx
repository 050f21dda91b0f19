import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { mutate } from '../api/client.js';
import { byName, todayIn } from '../format.js';
import { CreateEvent, MarketChoices } from '../generated/operations.js';
import { Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';

export function NewEvent(): ReactNode {
  const [, navigate] = useLocation();
  const markets = useQuery(MarketChoices).data?.markets.nodes.toSorted(byName) ?? [];
  const create = async ({ text, optional }: FormValues): Promise<void> => {
    const input = {
      name: text('name'),
      startDate: text('startDate'),
      marketId: optional('marketId'),
    };
    navigate(`/organize/events/${(await mutate(CreateEvent, { input })).createEvent.id}`);
  };
  return (
    <Form className="inline" button="Create event" onSubmit={create}>
      <Field label="Name" name="name" required />
      <Field
        label="Date"
        name="startDate"
        type="date"
        min="2000-01-01"
        max="2999-12-31"
        defaultValue={todayIn()}
        required
      />
      {markets.length > 0 && (
        <Select label="Market" name="marketId" none="None" options={markets} />
      )}
    </Form>
  );
}
