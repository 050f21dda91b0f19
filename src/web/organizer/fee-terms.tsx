import { useState, type ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { SetFeeTerms, type SettlementQuery } from '../generated/operations.js';
import { writeDecimal } from '../money.js';
import { Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';

export type Statement = NonNullable<NonNullable<SettlementQuery['event']>['settlement']>[number];

const PARTS = [
  ['Flat fee', 'flat'],
  ['Percent of net', 'percent'],
  ['At least', 'minimum'],
  ['At most', 'maximum'],
] as const;

/** New terms replace the old ones whole, so the form starts from those that hold now. */
export function FeeTermsForm({
  eventId,
  statements,
}: {
  eventId: string;
  statements: readonly Statement[];
}): ReactNode {
  const [vendorId, setVendorId] = useState('');
  const countWithSameTerms = ({ terms }: Statement): number =>
    statements.filter((other) => PARTS.every(([, part]) => other.terms?.[part] === terms?.[part]))
      .length;
  const [mostCommon] = statements.toSorted((a, b) => countWithSameTerms(b) - countWithSameTerms(a));
  const terms = (statements.find(({ vendor }) => vendor.id === vendorId) ?? mostCommon)?.terms;

  const save = async ({ decimal }: FormValues): Promise<string> => {
    const given = Object.fromEntries(PARTS.map(([, part]) => [part, decimal(part)]));
    await mutate(SetFeeTerms, { eventId, vendorId: vendorId || null, terms: given });
    return vendorId ? 'Saved.' : 'Saved, for every vendor that has no terms of its own.';
  };
  return (
    <Form className="inline" button="Set terms" onSubmit={save} keepsValues>
      <Select
        label="For"
        none="Every vendor"
        options={statements.map(({ vendor }) => vendor)}
        value={vendorId}
        onChange={({ target }) => {
          setVendorId(target.value);
        }}
      />
      {PARTS.map(([label, part]) => (
        <Field
          key={vendorId + part}
          label={label}
          name={part}
          inputMode="decimal"
          defaultValue={writeDecimal(terms?.[part] ?? '')}
        />
      ))}
    </Form>
  );
}
