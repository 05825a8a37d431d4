/** Checks the HTTP headers of LoadAsync. They may hold secrets, so no message shows a value, or a name that is wrong. */
import { isKeywordObject } from '../core/for-modules.js';

const token = /^[\w!#$%&'*+.^`|~-]+$/;

function entriesOf(headers: unknown, subject: string): unknown[] {
  if (headers === undefined) return [];
  if (typeof headers === 'object' && headers !== null && Symbol.iterator in headers) {
    return [...(headers as Iterable<unknown>)];
  }
  if (isKeywordObject(headers)) return Object.entries(headers);
  throw new TypeError(`${subject} must be a plain object, a Headers or pairs of name and value`);
}

/** Values whose names differ only in case are joined, as fetch does. */
export function headersOf(headers: unknown, subject: string): Record<string, string> {
  const found = new Map<string, [name: string, value: string]>();
  for (const entry of entriesOf(headers, subject)) {
    if (!Array.isArray(entry) || entry.length !== 2) throw new TypeError(`${subject}: each must be a name and a value`);
    const [name, value] = entry as unknown[];
    if (typeof name !== 'string' || !token.test(name)) {
      throw new TypeError(`${subject}: a name is empty, or has a character that HTTP does not allow in one`);
    }
    if (typeof value !== 'string') throw new TypeError(`${subject}: the value of ${name} must be a string`);
    if (/[\r\n\0]/.test(value)) throw new TypeError(`${subject}: the value of ${name} has a line break or a NUL`);
    const key = name.toLowerCase();
    const earlier = found.get(key);
    if (earlier === undefined) found.set(key, [name, value]);
    else earlier[1] += (key === 'cookie' ? '; ' : ', ') + value;
  }
  return Object.fromEntries(found.values());
}
