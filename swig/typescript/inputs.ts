/** The files that generated/ is made from. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { moduleNamed } from '../../scripts/lib/modules.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Paths from the project's root, in a fixed order. */
export function filesUnder(folder: string): string[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(folder, name))
    .sort();
}

export function interfaceFiles(): string[] {
  const files = filesUnder('swig/interfaces').filter((file) => file.endsWith('.i'));
  const seen = new Set<string>();
  for (const file of files) {
    // Its module must be listed.
    const place = `${moduleNamed(file.split('/')[2] ?? '').name}/${basename(file)}`;
    if (seen.has(place)) throw new Error(`two interface files are named ${place}`);
    if (['index.i', 'addon.i'].includes(basename(file)))
      throw new Error(`${file}: the generator uses that name itself`);
    seen.add(place);
  }
  return files;
}

export function hashOf(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files)
    hash
      .update(`${file}\0`)
      .update(readFileSync(join(root, file)))
      .update('\0');
  return hash.digest('hex');
}
