// Where the tools and libraries for Windows are kept between builds, and between clones.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export const cacheFolder = join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'wxts');

/**
 * Does a job unless it has been finished before, with the same recipe.
 * @param {string} stamp the file that records it
 * @param {string} recipe whatever the result depends on
 * @param {() => void} job
 * @returns {void}
 */
export function doOnce(stamp, recipe, job) {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === recipe) return;
  mkdirSync(dirname(stamp), { recursive: true });
  job();
  writeFileSync(stamp, recipe);
}
