import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './files.mjs';
import { root } from './run.mjs';

/**
 * A hash of all that the addons are made from, and of the script's half of the wrappers. Both the addons and the bundle
 * carry it, and a call goes to the wrong wrapper, or reads the wrong constant, if they differ.
 * @returns {string}
 */
export function buildId() {
  const hash = createHash('sha256');
  for (const file of [...filesIn('generated', /\.(cpp|js)$/), ...filesIn('src/native', /\.(cpp|h)$/)].sort()) {
    hash.update(readFileSync(join(root, file))).update('\0');
  }
  return hash.digest('hex').slice(0, 16);
}
