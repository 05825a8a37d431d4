// Runs in node.exe, and starts the node.exe that the user asked for. Node cannot make a stream of a Unix pipe under Wine,
// though it can read and write one as a file. So the script gets Windows's own pipes, and this copies to and from them.
import { spawn, spawnSync } from 'node:child_process';
import { read, readFileSync, write, writeFileSync, writeSync } from 'node:fs';
import { Writable } from 'node:stream';

// Node looks at it whenever it closes a pipe, and would throw.
Object.defineProperty(process, 'stderr', { value: new Writable({ write: (chunk, _, done) => write(2, chunk, done) }) });

const [, , orderFile = '', exitCodeFile = ''] = process.argv;
/** @type {{ args: string[], env: NodeJS.ProcessEnv, isTerminal: boolean }} */
const { args, env, isTerminal } = JSON.parse(readFileSync(orderFile, 'utf8'));

// Wine starts its desktop from the first program that makes a window, and it keeps that program's output open for good.
// So this one comes first, which makes a window and does nothing.
spawnSync('rundll32', { stdio: 'ignore' });

const child = spawn(process.execPath, args, {
  env: { ...process.env, ...env },
  stdio: isTerminal ? 'inherit' : 'pipe',
});
// The script hears of Ctrl+C itself.
process.on('SIGINT', () => undefined);

/**
 * @param {import('node:stream').Writable} input
 * @returns {void}
 */
function copyInput(input) {
  const buffer = Buffer.alloc(65536);
  read(0, buffer, 0, buffer.length, null, (error, length) => {
    if (error || length === 0) input.end();
    else {
      input.write(buffer.subarray(0, length), (failure) => {
        if (!failure) copyInput(input);
      });
    }
  });
}

if (child.stdin) copyInput(child.stdin.on('error', () => undefined));
for (const [index, output] of [child.stdout, child.stderr].entries()) {
  output?.on('data', (/** @type {Buffer} */ chunk) => {
    try {
      for (let done = 0; done < chunk.length;) done += writeSync(index + 1, chunk, done);
    } catch {
      // The reader has gone, as `head` does.
      output.destroy();
    }
  });
}

// A program that the script has left running may hold the pipes open.
child.on('exit', () => {
  const outputs = [child.stdout, child.stderr];
  const quiet = setTimeout(() => {
    for (const output of outputs) output?.destroy();
  }, 300);
  for (const output of outputs) output?.on('data', () => quiet.refresh());
});

child.on('close', (code) => {
  // Windows's codes have 32 bits, of which Wine would pass on 8.
  writeFileSync(exitCodeFile, String(code ?? 1));
  // process.exit() would wait for the thread that reads the input.
  process.kill(process.pid, 'SIGKILL');
});
