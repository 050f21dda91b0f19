import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import {
  assertOwned,
  byId,
  byNumber,
  byIndexedText,
  byTimestamps,
  createRecord,
  filteredList,
  requireRecord,
  requireReference,
  updateRecord,
  type Lister,
} from '../../platform/records/index.js';
import { id, name, validate, wholeNumber } from '../../platform/values/validation.js';
import { markets } from './market.entity.js';
import { vendors, type Vendor } from './vendor.entity.js';
import type { CreateVendorInput, UpdateVendorInput, VendorFilter } from './vendor.inputs.js';

const vendorRules = z
  .object({
    name,
    employeeCount: wholeNumber(0).nullable(),
    priceLevel: wholeNumber(1, 5).nullable(),
    marketId: id.nullable(),
  })
  .partial();

export const listVendors: Lister<Vendor, VendorFilter> = filteredList(vendors, {
  ...byTimestamps,
  name: byIndexedText('name'),
  employeeCount: byNumber('employee_count'),
  priceLevel: byNumber('price_level'),
  marketId: byId('market_id'),
});

export function checkVendor(input: UpdateVendorInput): Partial<Vendor> {
  return validate(vendorRules, input);
}

export function createVendor(outer: Context, input: CreateVendorInput): Promise<Vendor> {
  const values = checkVendor(input);
  return transaction(outer, async (context) => {
    await requireReference(context, markets, values, 'marketId');
    return createRecord(context, vendors, values);
  });
}

export function updateVendor(
  outer: Context,
  vendorId: string,
  input: UpdateVendorInput,
): Promise<Vendor> {
  const changes = checkVendor(input);
  return transaction(outer, async (context) => {
    await requireReference(context, markets, changes, 'marketId');
    return updateRecord(context, vendors, vendorId, changes);
  });
}

/** Whose a new record is: the vendor that the input names, else the caller's own, if any. */
export async function chooseVendor(
  context: Context,
  vendorId: string | null | undefined,
): Promise<string | null> {
  const id = vendorId ?? context.caller.vendorId;
  if (id === null) return null;
  assertOwned(
    context,
    vendors,
    await requireRecord(context, vendors, { id, field: 'vendorId' }),
    'vendorId',
  );
  return id;
}

/** As `chooseVendor`, for a record that must have one. */
export async function requireVendor(
  context: Context,
  vendorId: string | null | undefined,
): Promise<string> {
  const id = await chooseVendor(context, vendorId);
  if (id === null) throw badInput('vendorId', 'must be given by an admin, who has no vendor');
  return id;
}
