/** With it new objects take 32 MB at most, and without it 128 MB. */
const FLAG = '--max-semi-space-size=16';

/** V8 reads the flag only as it starts, so this starts Node.js again, in the same process. */
export function limitYoungGeneration(): void {
  const { execPath, execArgv, argv, env } = process;
  const isChosen = /semi[-_]space/.test([...execArgv, env.NODE_OPTIONS].join(' '));
  if (isChosen) return;
  // A channel to a parent would be closed, and so would a file that a shell passes as /dev/fd/63.
  const hasOpenFile = argv.some((argument) => /\/(dev|proc\/\w+)\/fd\//.test(argument));
  if (process.platform === 'win32' || process.channel || hasOpenFile) return;
  process.execve?.(execPath, [execPath, FLAG, ...execArgv, ...argv.slice(1)]);
}
