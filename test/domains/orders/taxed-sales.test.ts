import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpEvent } from '../../support/scenes.js';
import { addTax, at, byTender, roundCashTo } from '../../support/stall.js';

test("a checkout's total is what the buyer pays, while its sales and invoices are without tax", async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(
    admin,
    { Cart: { Pie: 20, Tea: 20 } },
    { Pie: '4.00', Tea: '1.50' },
  );
  await admin.ask(op.SetMenuEntry, {
    input: { foodTruckId: fair.trucks.Cart, itemId: fair.items.Pie, price: '4.20' },
  });
  await addTax(admin, '8');
  await roundCashTo(admin, '0.05');

  for (const [tender, total] of [
    ['CASH', '10.70'],
    ['CARD', '10.69'],
  ] as const) {
    const basket = fair.basket(
      [
        ['Pie', 2],
        ['Tea', 1],
      ],
      { tender, idempotencyKey: tender },
    );
    const result = await admin.ask(op.Checkout, basket);
    expect(result).toMatchObject({
      total,
      sales: [{ amount: '8.40' }, { amount: '1.50' }],
      invoices: [
        {
          total: '9.90',
          invoiceItems: [{ quantity: 2, unitPrice: '4.20' }, { unitPrice: '1.50' }],
        },
      ],
    });
    expect(await admin.ask(op.Checkout, basket)).toEqual(result);
  }
  const [sale] = (await fair.sell('Tea', 1)).sales;
  expect(sale.amount).toBe('1.50');
  expect((await admin.ask(op.OrderOfSale, sale)).order).toMatchObject({
    number: 3,
    tax: '0.12',
    rounding: '-0.02',
    total: '1.60',
  });
  expect(await market.problems()).toEqual([]);
});

test('included tax that does not divide by the quantity leaves the invoice and the refunds exact', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Tea: 20 } });
  await addTax(admin, '15', { included: true });
  // 12.00 holds 1.57 of tax, which leaves 86.9 cents for a cup.
  const { total, sales, invoices } = await admin.ask(op.Checkout, fair.basket([['Tea', 12]]));
  expect([total, sales[0].amount, invoices[0].total]).toEqual(['12.00', '10.43', '10.43']);
  const cents = invoices[0].invoiceItems.map(
    ({ quantity, unitPrice }) => quantity * Math.round(Number(unitPrice) * 100),
  );
  expect(cents.reduce((a, b) => a + b)).toBe(1043);

  const amounts = [];
  for (const quantity of [5, 6, 1])
    amounts.push((await admin.ask(op.Refund, { input: { saleId: sales[0].id, quantity } })).amount);
  expect(amounts).toEqual(['-4.35', '-5.21', '-0.87']);
  expect(await admin.ask(op.GetTakings)).toMatchObject({
    revenue: '0.00',
    tax: '0.00',
    tenders: [],
  });
  expect(await market.problems()).toEqual([]);
});

test('a checkout from two trucks makes an order for each, with the tax of its vendor', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { A: { Pie: 1 }, B: { Pie: 5 } }, { Pie: '5.00' });
  await addTax(admin, '10', { vendorId: fair.vendors.B });
  expect((await admin.ask(op.Checkout, fair.basket([['Pie', 3]]))).total).toBe('16.00');
  expect((await admin.ask(op.ListOrders)).nodes).toMatchObject([
    { vendor: { name: 'A' }, number: 1, total: '5.00' },
    { vendor: { name: 'B' }, number: 1, total: '11.00' },
  ]);
  expect(await market.problems()).toEqual([]);
});

test('an offline sale is paid at its unit price, with no tax or rounding added', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
  await addTax(admin, '8');
  await roundCashTo(admin, '0.05');
  const sale = {
    ...fair.order('Pie', 3).input,
    foodTruckId: fair.trucks.Cart,
    idempotencyKey: 'k',
    unitPrice: '1.11',
    purchaseTime: at('18:00'),
  };
  expect(await admin.ask(op.SyncOfflineSales, { sales: [sale] })).toMatchObject([
    { sale: { amount: '3.33' } },
  ]);
  const takings = await admin.ask(op.GetTakings);
  expect([takings.orders, takings.tax, takings.rounding, byTender(takings.tenders)]).toEqual([
    1,
    '0.00',
    '0.00',
    ['CASH 3.33'],
  ]);
  expect(await market.problems()).toEqual([]);
});
