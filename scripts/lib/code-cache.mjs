import { createRequire } from 'node:module';
import { modules } from './modules.mjs';

/**
 * Saves V8's compilation of each module's bundle for this Node; see src/load.cts.
 * @returns {string[]} the files' paths
 */
export function writeCodeCaches() {
  const loader = createRequire(import.meta.url)('../../dist/lib/load.cjs');
  return modules.map(({ name }) => loader.writeCache(name));
}
