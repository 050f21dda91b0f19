import { managers } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { modifierGroups } from './modifier.entity.js';
import { CreateModifierGroupInput, UpdateModifierGroupInput } from './modifier.inputs.js';
import { createModifierGroup, updateModifierGroup } from './modifier.service.js';

export const modifierGroupMutations: Class = recordMutations(modifierGroups, {
  rule: managers,
  create: {
    input: CreateModifierGroupInput,
    run: createModifierGroup,
    description: 'Adds a choice to some items.',
  },
  update: {
    input: UpdateModifierGroupInput,
    run: updateModifierGroup,
    description: 'Changes a modifier group. Past orders keep their names and prices.',
  },
  delete: { description: 'Deletes a modifier group. Past orders keep their modifiers.' },
});
