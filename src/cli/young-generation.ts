/** Node.js 24 would let new objects take 128 MB, where earlier versions stop at this. */
const FLAG = '--max-semi-space-size=16';

/** Node.js 20 has no `execve`. */
const newerProcess = process as { execve?: (file: string, args: string[]) => never };

/** V8 reads the flag only as it starts, so this starts Node.js again, in the same process. */
export function limitYoungGeneration(): void {
  const { execPath, execArgv, argv, env, versions } = process;
  const isChosen = /semi[-_]space/.test([...execArgv, env.NODE_OPTIONS].join(' '));
  if (isChosen || parseInt(versions.node) < 24) return;
  // A channel to a parent would be closed, and so would a file that a shell passes as /dev/fd/63.
  const hasOpenFile = argv.some((argument) => /\/(dev|proc\/\w+)\/fd\//.test(argument));
  if (process.platform === 'win32' || process.channel || hasOpenFile) return;
  newerProcess.execve?.(execPath, [execPath, FLAG, ...execArgv, ...argv.slice(1)]);
}
