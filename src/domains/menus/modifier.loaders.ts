import sql from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import { listRecords } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { items, type Item } from '../catalog/index.js';
import { modifierGroups, modifiers, type Modifier, type ModifierGroup } from './modifier.entity.js';

/** Of every vendor, oldest first. */
export const groupsOfItem: Loader<ModifierGroup[]> = listLoader(async (context, itemIds) => {
  const groups = await modifierGroups.read<{ itemId: string }>(
    context,
    sql`SELECT item_id AS "itemId", ${modifierGroups.metadata(context).columns}
        FROM modifier_group_items JOIN modifier_groups ON id = modifier_group_id
        WHERE item_id = ANY(${itemIds}) ORDER BY id`,
  );
  return Map.groupBy(groups, ({ itemId }) => itemId);
});

export const itemsOfGroup: Loader<Item[]> = listLoader(async (context, groupIds) => {
  const rows = await items.read<{ groupId: string }>(
    context,
    sql`SELECT modifier_group_id AS "groupId", ${items.metadata(context).columns}
        FROM modifier_group_items JOIN items ON id = item_id
        WHERE modifier_group_id = ANY(${groupIds}) AND ${items.listedTo(context)} ORDER BY id`,
  );
  return Map.groupBy(rows, ({ groupId }) => groupId);
});

export const modifiersOfGroup: Loader<Modifier[]> = listLoader(async (context, groupIds) => {
  const rows = await listRecords(context, modifiers, sql`modifier_group_id = ANY(${groupIds})`);
  rows.sort((a, b) => nonNull(a.position) - nonNull(b.position));
  return Map.groupBy(rows, ({ modifierGroupId }) => nonNull(modifierGroupId));
});
