import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import {
  assertActive,
  createRecord,
  insertRecord,
  listRecords,
  lockOwned,
  notFound,
  selectByIds,
  writeRecord,
} from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import {
  id,
  listOf,
  name,
  price,
  validate,
  wholeNumber,
} from '../../platform/values/validation.js';
import { items } from '../catalog/index.js';
import { chooseVendor, visibleToVendor } from '../markets/index.js';
import { modifierGroups, modifiers, type ModifierGroup } from './modifier.entity.js';
import type {
  CreateModifierGroupInput,
  ModifierInput,
  UpdateModifierGroupInput,
} from './modifier.inputs.js';
import { modifiersOfGroup } from './modifier.loaders.js';

export const MAX_MODIFIERS = 100;
const MAX_ITEMS = 1000;

const modifierRules = z.object({ id: id.nullish(), name, price: price.nullish() });
const groupRules = z.object({
  name,
  min: wholeNumber(0),
  max: wholeNumber(1).nullish(),
  itemIds: listOf(id, MAX_ITEMS),
  modifiers: listOf(modifierRules, MAX_MODIFIERS).min(1, 'must not be empty'),
});

export function listModifierGroups(context: Context): Promise<ModifierGroup[]> {
  return listRecords(context, modifierGroups, visibleToVendor(context));
}

export function createModifierGroup(
  outer: Context,
  input: CreateModifierGroupInput,
): Promise<ModifierGroup> {
  const given = validate(groupRules, { ...input, min: input.min ?? 0 });
  const { itemIds, modifiers: options, ...values } = given;
  return transaction(outer, async (context) => {
    const vendorId = await chooseVendor(context, input.vendorId);
    const group = await createRecord(context, modifierGroups, { ...values, vendorId });
    assertCanBeMet(group, options.length);
    await setItems(context, group, itemIds);
    await setModifiers(context, group, options);
    return group;
  });
}

export function updateModifierGroup(
  outer: Context,
  groupId: string,
  input: UpdateModifierGroupInput,
): Promise<ModifierGroup> {
  const { itemIds, modifiers: options, ...changes } = validate(groupRules.partial(), input);
  return transaction(outer, async (context) => {
    await lockOwned(context, modifierGroups, groupId);
    // Even if only its modifiers change, because its row's version stands for theirs.
    const group = await writeRecord(context, modifierGroups, groupId, changes);
    assertCanBeMet(group, (options ?? (await modifiersOfGroup(context, groupId))).length);
    if (itemIds) await setItems(context, group, itemIds);
    if (options) await setModifiers(context, group, options);
    return group;
  });
}

function assertCanBeMet({ min, max }: ModifierGroup, count: number): void {
  if (max !== null && min > max) throw badInput('min', 'must not be above max');
  if (min > count) throw badInput('min', `must not be above the number of modifiers, ${count}`);
}

async function setItems(
  context: Context,
  group: ModifierGroup,
  itemIds: readonly string[],
): Promise<void> {
  const found = await selectByIds(context, items, itemIds, 'KEY SHARE');
  for (const id of itemIds) assertActive(items, found.get(id), { id, field: 'itemIds' });
  await context.db.rows(
    sql`DELETE FROM modifier_group_items WHERE modifier_group_id = ${group.id}`,
  );
  await context.db.rows(sql`
    INSERT INTO modifier_group_items (modifier_group_id, item_id)
    SELECT ${group.id}, unnest(${[...found.keys()]}::bigint[])`);
}

async function setModifiers(
  context: Context,
  { id: modifierGroupId }: ModifierGroup,
  options: readonly ModifierInput[],
): Promise<void> {
  const unlisted = new Set((await modifiersOfGroup(context, modifierGroupId)).map(({ id }) => id));
  for (const [position, { id, name, price }] of options.entries()) {
    const values = { modifierGroupId, position, name, price: price ?? Money.ZERO };
    if (id == null) await insertRecord(context, modifiers, values);
    else if (unlisted.delete(id)) await writeRecord(context, modifiers, id, values);
    else throw notFound(modifiers, id, 'modifiers');
  }
  await context.db.rows(sql`DELETE FROM modifiers WHERE id = ANY(${[...unlisted]})`);
}
