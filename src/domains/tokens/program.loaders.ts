import { listLoader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { listRecords } from '../../platform/records/index.js';
import { coversCategory, type Item } from '../catalog/index.js';
import { tokenPrograms, type TokenProgram } from './program.entity.js';

const allPrograms = listLoader(
  async (context) => new Map([['all', await listRecords(context, tokenPrograms)]]),
);

export async function programsFor(context: Context, { category }: Item): Promise<TokenProgram[]> {
  const programs = await allPrograms(context, 'all');
  return programs.filter(({ categories }) => coversCategory(categories, category));
}
