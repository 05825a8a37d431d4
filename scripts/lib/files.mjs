// The package's own files.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { root, withSlashes } from './run.mjs';

/**
 * @param {string} folder
 * @param {RegExp} pattern
 * @returns {string[]} paths from the package's folder, with forward slashes on every platform
 */
export function filesIn(folder, pattern) {
  if (!existsSync(join(root, folder))) return [];
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names
    .map(withSlashes)
    .filter((name) => pattern.test(name))
    .map((name) => posix.join(folder, name));
}

/**
 * Writes a file only if its text has changed, so that nothing is built again for it.
 * @param {string} path
 * @param {string} text
 * @returns {void}
 */
export function update(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  // By renaming, since a running program goes on reading the old members.txt.
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}
