import { managers } from '../../platform/access/rules.js';
import type { Class } from '../../platform/domain.js';
import { recordMutations } from '../../platform/records/index.js';
import { taxRates } from './tax-rate.entity.js';
import { CreateTaxRateInput, UpdateTaxRateInput } from './tax-rate.inputs.js';
import { createTaxRate, deleteTaxRate, updateTaxRate } from './tax-rate.service.js';

export const taxRateMutations: Class = recordMutations(taxRates, {
  rule: managers,
  create: {
    input: CreateTaxRateInput,
    run: createTaxRate,
    description: 'Adds a tax rate, for orders from now on.',
  },
  update: {
    input: UpdateTaxRateInput,
    run: updateTaxRate,
    description: 'Changes a tax rate, for orders from now on.',
  },
  delete: { run: deleteTaxRate, description: 'Deletes a tax rate. Past orders keep their tax.' },
});
