import { z } from 'zod';
import type { Context } from '../../platform/context.js';
import {
  byPart,
  byText,
  byTimestamps,
  createRecord,
  filteredList,
  updateRecord,
  type Lister,
} from '../../platform/records/index.js';
import { name, validate } from '../../platform/values/validation.js';
import { customers, type Customer } from './customer.entity.js';
import type {
  CreateCustomerInput,
  CustomerFilter,
  UpdateCustomerInput,
} from './customer.inputs.js';

const customerRules = z.object({ firstName: name, lastName: name }).partial();

export const listCustomers: Lister<Customer, CustomerFilter> = filteredList(customers, {
  ...byTimestamps,
  firstName: byText('first_name'),
  lastName: byText('last_name'),
  search: byPart(`concat_ws(' ', first_name, last_name)`),
});

export function checkCustomer(input: UpdateCustomerInput): Partial<Customer> {
  return validate(customerRules, input);
}

export function createCustomer(context: Context, input: CreateCustomerInput): Promise<Customer> {
  return createRecord(context, customers, {
    ...checkCustomer(input),
    vendorId: context.caller.vendorId,
  });
}

export function updateCustomer(
  context: Context,
  id: string,
  input: UpdateCustomerInput,
): Promise<Customer> {
  return updateRecord(context, customers, id, checkCustomer(input));
}
