import type { Client } from '../support/client.js';
import type { TestMarket } from '../support/market.js';
import { addPerson } from '../support/people.js';
import { setUpEvent } from '../support/scenes.js';

/** Sends a mutation that takes one `input`. */
export function mutate(
  client: Client,
  field: string,
  inputType: string,
  input: object,
  selection = 'id',
) {
  const operation = `mutation ($input: ${inputType}!) { ${field}(input: $input) { ${selection} } }`;
  return client.ask(operation, { input });
}

/** Cart sells tacos and apples, with 10% added to the tacos. Van sells Pie, with 25% included. */
async function setUpMenus(admin: Client) {
  const fair = await setUpEvent(
    admin,
    { Cart: { Pie: 9 }, Van: { Pie: 5 } },
    { Pie: '3.25' },
    { name: 'Fiesta', timeZone: 'America/Denver' },
  );
  const { trucks, vendors, items } = fair;
  for (const input of [
    { name: 'Taco', price: '4.00', category: 'Food', vendorId: vendors.Cart },
    { name: 'Apples', price: '2.80', unit: 'POUND', color: 'red' },
  ]) {
    items[input.name] = (await mutate(admin, 'createItem', 'CreateItemInput', input)).id;
  }
  for (const entry of [
    { foodTruckId: trucks.Cart, itemId: items.Taco, counted: false },
    { foodTruckId: trucks.Cart, itemId: items.Apples },
    { foodTruckId: trucks.Van, itemId: items.Pie, price: '3.50' },
  ]) {
    await mutate(admin, 'setMenuEntry', 'MenuEntryInput', entry, 'counted');
  }
  for (const rate of [
    { name: '=City', percent: '10.0', categories: ['Food'] },
    { name: 'VAT', percent: '25', included: true, vendorId: vendors.Van },
  ]) {
    await mutate(admin, 'createTaxRate', 'CreateTaxRateInput', rate);
  }
  await mutate(admin, 'updateSettings', 'SettingsInput', { cashRounding: '0.05' }, 'name');
  const extras = {
    name: 'Extras',
    itemIds: [items.Taco],
    modifiers: [{ name: '+Cheese', price: '1.00' }, { name: 'Salsa' }],
  };
  const { modifiers } = await mutate(
    admin,
    'createModifierGroup',
    'CreateModifierGroupInput',
    extras,
    'modifiers { id }',
  );
  return { ...fair, modifierIds: modifiers.map(({ id }: { id: string }) => id) };
}

/** Three orders and two drawers on 14 June, and two refunds on the 15th. */
export async function playOrders(market: TestMarket) {
  const { admin } = market;
  const fair = await setUpMenus(admin);
  const { eventId, trucks, vendors, items, modifierIds } = fair;
  const cashier = await addPerson(admin, 'Cass', { access: 'CASHIER', vendorId: vendors.Cart });
  const manager = await addPerson(admin, 'Mona', { access: 'MANAGER', vendorId: vendors.Cart });
  const key = { name: 'Van till', access: 'CASHIER', vendorId: vendors.Van };
  const till = admin.withToken(
    (await mutate(admin, 'issueApiKey', 'IssueApiKeyInput', key, 'token')).token,
  );
  const cart = { eventId, foodTruckId: trucks.Cart };
  const van = { eventId, foodTruckId: trucks.Van };
  const place = async (client: Client, input: object) => {
    const selection = 'order { id lines { id } payments { id } }';
    return (await mutate(client, 'placeOrder', 'OrderInput', input, selection)).order;
  };

  const drawer = await mutate(cashier, 'openDrawer', 'OpenDrawerInput', { ...cart, float: '50' });
  await mutate(till, 'openDrawer', 'OpenDrawerInput', { ...van, float: '20' });
  const split = await place(cashier, {
    ...cart,
    lines: [
      { itemId: items.Taco, quantity: 2, modifierIds, discounts: [{ percent: '10' }] },
      { itemId: items.Apples, weight: '1.1250', note: '#N/A' },
    ],
    tip: '1.00',
    payments: [{ tender: 'CASH', amount: '5.00' }, { tender: 'OTHER' }],
    note: '=1+1',
  });
  await manager.ask(
    `mutation { correctPayment(id: ${split.payments[1].id}, tender: CARD) { id } }`,
  );
  const rounded = await place(cashier, {
    ...cart,
    lines: [{ itemId: items.Taco }],
    discounts: [{ name: 'Friend', amount: '0.20' }],
    note: 'Two\r\nlines',
  });
  await place(till, { ...van, lines: [{ itemId: items.Pie }], payments: [{ tender: 'TOKEN' }] });

  // It is still the 14th in Denver.
  market.now = new Date('2025-06-15T03:00:00Z');
  await manager.ask(`mutation { closeDrawer(id: ${drawer.id}, counted: "59.00") { id } }`);
  market.now = new Date('2025-06-15T16:30:00Z');
  await mutate(manager, 'refundOrder', 'RefundOrderInput', {
    orderId: split.id,
    lines: [{ orderLineId: split.lines[0].id, quantity: 1 }],
  });
  await mutate(manager, 'refundOrder', 'RefundOrderInput', { orderId: rounded.id });
  return { ...fair, cashier, manager };
}
