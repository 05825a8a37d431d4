import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import test from 'ava';
import { poisonFreedMemory } from './poison.js';

const program = fileURLToPath(new URL('sequences/run.js', import.meta.url));
const env = { ...process.env, ...poisonFreedMemory };

for (const seed of [1, 2, 3]) {
  test(`random sequences of making, moving, binding and destroying, from seed ${seed}`, async (t) => {
    await t.notThrowsAsync(promisify(execFile)(process.execPath, [program, seed, 40], { env, maxBuffer: 2 ** 28 }));
  });
}
