import { z } from 'zod';
import type { Context } from '../../platform/context.js';
import { createRecord, updateRecord, type Table } from '../../platform/records/index.js';
import { name, optionalText, validate } from '../../platform/values/validation.js';
import type { Group } from './group.entity.js';
import type { GroupChanges, NewGroup } from './group.inputs.js';

const groupRules = z.object({ name, description: optionalText(1000) });

export function createGroup(
  context: Context,
  table: Table<Group>,
  input: NewGroup,
): Promise<Group> {
  return createRecord(context, table, validate(groupRules, input));
}

export function updateGroup(
  context: Context,
  table: Table<Group>,
  id: string,
  input: GroupChanges,
): Promise<Group> {
  return updateRecord(context, table, id, validate(groupRules.partial(), input));
}
