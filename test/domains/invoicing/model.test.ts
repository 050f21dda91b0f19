import * as fc from 'fast-check';
import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';
import { marketday } from '../../support/programs.js';
import { dollars, SEED, sum } from '../../support/properties.js';

const edit = fc.record({
  kind: fc.constantFrom(
    'addLine',
    'changeLine',
    'dropLine',
    'charge',
    'changeCharge',
    'dropCharge',
  ),
  bill: fc.nat(1),
  pick: fc.nat(5),
  quantity: fc.integer({ min: 1, max: 9 }),
  cents: fc.nat(9999),
  isSuccess: fc.boolean(),
});
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

interface Bill {
  invoiceId: string;
  /** By id: each line's amount, and whether each charge succeeded. */
  lines: Map<string, number>;
  charges: Map<string, boolean>;
}

const isPaid = ({ charges }: Bill) => [...charges.values()].includes(true);

/** Two paid bills of a new vendor. */
async function setUp(admin: Client) {
  const { id: vendorId } = await admin.ask(op.CreateVendor, { input: { name: 'Caterer' } });
  const bills: Bill[] = [];
  for (const quantity of [1, 2]) {
    const { id: invoiceId } = await admin.ask(op.CreateInvoice, { input: { vendorId } });
    const line = await admin.ask(op.CreateLine, { input: { invoiceId, itemId: '1', quantity } });
    const charge = await admin.ask(op.CreateTransaction, {
      input: { invoiceId, result: 'SUCCESS' },
    });
    bills.push({
      invoiceId,
      lines: new Map([[line.id, 100 * quantity]]),
      charges: new Map([[charge.id, true]]),
    });
  }
  return { vendorId, bills };
}

/** The request for an edit, the error that it should get, and what it does to the model. */
function plan(bill: Bill, { kind, pick, quantity, cents, isSuccess }: Edit) {
  const { invoiceId, lines, charges } = bill;
  const parts: Map<string, unknown> = /Line/.test(kind) ? lines : charges;
  const id = [...parts.keys()][pick % parts.size] ?? '0';
  const line = { quantity, unitPrice: dollars(cents) };
  const charge = { result: isSuccess ? 'SUCCESS' : 'FAILED' };
  const [operation, variables] = {
    addLine: [op.CreateLine, { input: { invoiceId, itemId: '1', ...line } }],
    changeLine: [op.UpdateLine, { id, input: line }],
    dropLine: [op.DeleteLine, { id }],
    charge: [op.CreateTransaction, { input: { invoiceId, ...charge } }],
    changeCharge: [op.UpdateTransaction, { id, input: charge }],
    dropCharge: [op.DeleteTransaction, { id }],
  }[kind] as [string, object];

  const paysAgain =
    isSuccess &&
    isPaid(bill) &&
    (kind === 'charge' || (kind === 'changeCharge' && !charges.get(id)));
  const error = 'id' in variables && id === '0' ? 'NOT_FOUND' : paysAgain ? 'CONFLICT' : undefined;
  const apply = (answer: { id: string }) =>
    kind.startsWith('drop')
      ? parts.delete(id)
      : parts.set(answer.id, parts === lines ? quantity * cents : isSuccess);
  return { operation, variables, error, apply };
}

test('paid bills edited at random earn what a simple model says', async ({
  admin,
  environment,
}) => {
  await admin.ask(op.CreateItem, { input: { name: 'Tray', price: 1 } });
  const property = fc.asyncProperty(
    fc.array(edit, { maxLength: 20, size: 'max' }),
    async (edits) => {
      const { vendorId, bills } = await setUp(admin);
      for (const each of edits) {
        const { operation, variables, error, apply } = plan(bills[each.bill], each);
        const { data, errors } = await admin.send(operation, variables);
        expect(errors?.[0].extensions.code).toBe(error);
        if (data) apply(Object.values(data)[0]);
        const paidLines = bills.filter(isPaid).flatMap(({ lines }) => [...lines.values()]);
        expect(await admin.ask(op.VendorReport, { id: vendorId })).toMatchObject({
          revenue: dollars(sum(paidLines)),
          numberOfSales: paidLines.length,
        });
      }
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 15 });
  expect((await marketday(environment, 'verify')).code).toBe(0);
});

test('edited all at once through two nodes, they earn the totals of those that end up paid', async ({
  market,
  admin,
  openMarket,
}) => {
  await admin.ask(op.CreateItem, { input: { name: 'Tray', price: 1 } });
  const nodes = [admin, (await openMarket()).admin];
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 12, maxLength: 20 }),
    async (edits) => {
      const { vendorId, bills } = await setUp(admin);
      const answers = await Promise.all(
        edits
          .map((each) => plan(bills[each.bill], each))
          .map(({ operation, variables }, n) => nodes[n % 2].send(operation, variables)),
      );
      for (const { errors = [] } of answers)
        for (const { message } of errors) expect(message).toMatch(/already paid|there is no/);

      const { nodes: paid } = await admin.ask(op.ListInvoices, {
        filter: { vendorId, paidInFull: true },
      });
      for (const { transactions } of paid)
        expect(transactions.filter(({ result }) => result === 'SUCCESS')).toHaveLength(1);
      expect(await admin.ask(op.Revenue, { vendorId })).toBe(
        dollars(sum(paid.map(({ total }) => Math.round(Number(total) * 100)))),
      );
      expect(await market.problems()).toEqual([]);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 8 });
});
