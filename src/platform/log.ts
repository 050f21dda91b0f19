import { destination, pino, type Logger } from 'pino';
import { maskCards } from './values/text.js';

/** JSON lines on standard error. Standard output is for a command's output. */
export const log: Logger = pino(
  {
    serializers: {
      // A database error also carries its statement's parameters, which are users' data.
      err: ({ name, message, stack }: Partial<Error>) => ({
        name,
        message: maskCards(message ?? ''),
        stack: maskCards(stack ?? ''),
      }),
    },
  },
  destination({ fd: 2, sync: true }),
);
