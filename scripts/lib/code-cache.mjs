import { createRequire } from 'node:module';

/**
 * Saves V8's compilation of the built library for this Node; see src/load.cts.
 * @returns {string} the file's path
 */
export function writeCodeCache() {
  return createRequire(import.meta.url)('../../dist/lib/load.cjs').writeCache();
}
