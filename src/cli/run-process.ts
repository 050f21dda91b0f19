// Runs the command line as this process: with its streams, its signals and its exit code.
import { codeOf, isAbandonedFieldError } from '../platform/errors.js';
import { run } from './program.js';

// A reader such as `head` may leave early. The command still has to finish and stop its database.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

process.on('unhandledRejection', (reason) => {
  if (!isAbandonedFieldError(reason)) throw reason;
});

process.exitCode = await run(process.argv.slice(2), {
  environment: process.env,
  print: (line) => process.stdout.write(`${line}\n`),
  printError: (line) => process.stderr.write(`${line}\n`),
  output: process.stdout,
  screen: process.stderr.isTTY ? process.stderr : undefined,
  untilStopped: () =>
    new Promise((resolve) => {
      // Not `once`: under npm, one Ctrl-C arrives twice, and the second would cut the stop short.
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve);
    }),
});
