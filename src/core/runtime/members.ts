/** Reads the text of a class's deferred members from beside the bundle, and compiles it. */
import { openSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

const filename = fileURLToPath(new URL('members.txt', import.meta.url));
// Held open, so that an upgrade of the package does not change the text under a running program.
const descriptor = openSync(filename, 'r');

/** `scope` has the variables that the text uses. */
export function compileMembers(start: number, length: number, scope: Record<string, unknown>): object {
  const bytes = Buffer.allocUnsafe(length);
  readSync(descriptor, bytes, 0, length, start);
  const make = compileFunction(bytes.toString('latin1'), Object.keys(scope), { filename });
  return (Reflect.apply(make, undefined, Object.values(scope)) as { prototype: object }).prototype;
}
