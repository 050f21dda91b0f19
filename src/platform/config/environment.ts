import type { z } from 'zod';
import { SetupError } from '../errors.js';

/** Reads environment variables by their rules, or names each one that is wrong. Empty is unset. */
export function parseEnvironment<Values>(
  rules: z.ZodType<Values>,
  environment: NodeJS.ProcessEnv,
): Values {
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const result = rules.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}`);
  throw new SetupError(problems.join('\n'));
}

export function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
