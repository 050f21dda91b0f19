import { managers } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { items } from './item.entity.js';
import { CreateItemInput, UpdateItemInput } from './item.inputs.js';
import { createItem, deleteItem, updateItem } from './item.service.js';

export const itemMutations: Class = recordMutations(items, {
  rule: managers,
  create: { input: CreateItemInput, run: createItem, description: 'Adds an item to the catalog.' },
  update: { input: UpdateItemInput, run: updateItem, description: 'Changes an item.' },
  delete: {
    run: deleteItem,
    description:
      'Deletes an item with its variants, or archives them if any was ever stocked or sold.',
  },
});
