/** New objects then have 32 MB. V8 would begin with less, which slows a start, and grow to 128 MB. */
const FLAGS = ['--min-semi-space-size=16', '--max-semi-space-size=16'];

/** V8 reads the flags only as it starts, so this starts Node.js again, in the same process. */
export function limitYoungGeneration(): void {
  const { execPath, execArgv, argv, env } = process;
  const isChosen = /semi[-_]space/.test([...execArgv, env.NODE_OPTIONS].join(' '));
  if (isChosen) return;
  // A channel to a parent would be closed, and so would a file that a shell passes as /dev/fd/63.
  const hasOpenFile = argv.some((argument) => /\/(dev|proc\/\w+)\/fd\//.test(argument));
  if (process.platform === 'win32' || process.channel || hasOpenFile) return;
  process.execve?.(execPath, [execPath, ...FLAGS, ...execArgv, ...argv.slice(1)]);
}
