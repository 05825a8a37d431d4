// Runs in each test file's process, before ava's worker, and gives it the channel that `fork` would. Messages go to a file,
// which Linux can read too, and which has them all even if the process crashes or hangs.
import { openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';

const folder = process.argv.splice(2, 1)[0] ?? '';
const messages = openSync(join(folder, 'messages'), 'a');
const options = /** @type {unknown} */ (JSON.parse(readFileSync(join(folder, 'options'), 'utf8')));

/** @type {Record<string, object | undefined>} */
const answers = { 'ready-for-options': { type: 'options', options }, 'worker-finished': { type: 'free-worker' } };

Object.assign(process, {
  connected: true,
  // ava has it keep the process alive, or not.
  channel: setInterval(() => undefined, 2 ** 30),
  /** @type {(message: { ava: { type: string } }, done: (error: null) => void) => boolean} */
  send(message, done) {
    const answer = answers[message.ava.type];
    if (answer) setImmediate(() => process.emit('message', { ava: answer }, undefined));
    else writeSync(messages, `${serialize(message).toString('base64')}\n`);
    process.nextTick(done, null);
    return true;
  },
});
