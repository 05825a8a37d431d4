// The small Windows programs that tests need, in test/support/windows. Each is compiled once, with mingw.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runToolSync } from './tools.js';

const folder = fileURLToPath(new URL('../../build/windows/test-programs', import.meta.url));

/** The program's path. On a real Windows it must be in build/windows already, or mingw must be on the PATH. */
export function windowsProgram(name, libraries) {
  const source = fileURLToPath(new URL(`windows/${name}.cpp`, import.meta.url));
  const program = join(folder, `${name}-${createHash('md5').update(readFileSync(source)).digest('hex')}.exe`);
  if (existsSync(program)) return program;
  mkdirSync(folder, { recursive: true });
  const draft = join(folder, `${name}-${process.pid}.exe`);
  const options = ['-std=c++17', '-Wall', '-static', '-municode', ...libraries.map((library) => `-l${library}`)];
  runToolSync('x86_64-w64-mingw32-g++', [source, '-o', draft, ...options]);
  renameSync(draft, program);
  return program;
}
