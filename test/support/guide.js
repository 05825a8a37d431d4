// The code in docs/backends.md, made runnable. Tests that need a complete script backend use the guide's.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { toJavaScript } from './typescript.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const page = readFileSync(join(root, 'docs', 'backends.md'), 'utf8');

// Inside the package, 'wxts' resolves through its own exports.
mkdirSync(join(root, 'build'), { recursive: true });
export const guideFolder = mkdtempSync(join(root, 'build', 'guide-'));
process.on('exit', () => rmSync(guideFolder, { recursive: true, force: true }));

function write(name, text) {
  writeFileSync(join(guideFolder, name), text);
  return join(guideFolder, name);
}

/** The URL of each block, as a module. */
export const guideModules = [...page.matchAll(/^```ts\n([^]*?)^```$/gm)].map(
  ([, code], index) => pathToFileURL(write(`${index}.js`, toJavaScript(code))).href,
);

export const { Countdown } = await import(guideModules[1]);
export const { Embedded } = await import(guideModules[3]);

/** A file that Countdown plays for this long. */
export const countdown = (seconds) => write(`${seconds}.countdown`, String(seconds));
