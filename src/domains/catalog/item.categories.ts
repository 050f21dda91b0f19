// A tax rate or a token program names the categories that it covers. Null covers every item.
import type { z } from 'zod';
import { fold } from '../../platform/values/text.js';
import { listOf, name } from '../../platform/values/validation.js';

const MAX_CATEGORIES = 100;

export const categoryList: z.ZodType<string[] | null | undefined> = listOf(name, MAX_CATEGORIES)
  .min(1, 'must not be empty: use null for all categories')
  .nullish();

export function coversCategory(
  categories: readonly string[] | null,
  category: string | null,
): boolean {
  return categories?.some((each) => fold(each) === fold(category ?? '')) ?? true;
}
