import { admins } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { tokenPrograms } from './program.entity.js';
import { CreateTokenProgramInput, UpdateTokenProgramInput } from './program.inputs.js';
import { createTokenProgram, deleteTokenProgram, updateTokenProgram } from './program.service.js';

export const tokenProgramMutations: Class = recordMutations(tokenPrograms, {
  rule: admins,
  create: {
    input: CreateTokenProgramInput,
    run: createTokenProgram,
    description: 'Adds a kind of token.',
  },
  update: {
    input: UpdateTokenProgramInput,
    run: updateTokenProgram,
    description: 'Changes a token program. Past orders and issues stay as they are.',
  },
  delete: {
    run: deleteTokenProgram,
    description:
      'Archives a token program. Its tokens can no longer be issued or spent, but can still be handed in.',
  },
});
