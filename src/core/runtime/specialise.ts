/**
 * Writes a function of its own for a method that is called often. Callable.call serves every method, so V8 can assume
 * nothing there; here each codec is a constant, which it inlines. Only numbers go into the source text.
 */
import { addon } from './addon.js';
import { Leniency } from './codec.js';
import { codecNamed } from './codecs.js';
import { collection } from './collection.js';
import type { Linked } from './link.js';
import type { Signature } from './signature.js';
import { stream } from './stream.js';
import { handles } from './wrapper.js';

interface Context {
  /** Takes every call that is not plainly positional and right, and so gives all the errors. */
  readonly general: Linked;
  readonly isStatic: boolean;
  readonly superFlag: number;
  readonly translate: (thrown: unknown, overload: number) => Error;
}

type Overload = Signature & { readonly id: number };

/** Anything fits a parameter that takes any value, keywords and `undefined` too, so those calls go the general way. */
function plainCount({ codecs }: Overload): number {
  const position = codecs.findIndex((codec) => codec.takesAnything);
  return position < 0 ? codecs.length : position;
}

function attempt(overload: Overload, index: number, { isStatic, superFlag }: Context): string {
  const { required, id, codecs } = overload;
  const writes = codecs
    .slice(0, plainCount(overload))
    .map(
      (_, i) => `(${i < required ? '' : `count <= ${i} || `}codec${index}_${i}.write(args[${i}], ${Leniency.None}))`,
    );
  const isNumeric = ['void', 'bool', 'int', 'long', 'double'].some((name) => overload.result === codecNamed(name));
  return `
    if (count >= ${required} && count <= ${codecs.length}) {
      if (count > ${writes.length}) return general(self, args);
      const uses = ${writes.length > 0 ? `stream.beginWriting(${isStatic ? 2 : 3})` : '++stream.uses'};
      if (${writes.join(' && ') || 'true'}) {
        if (uses !== stream.uses) return general(self, args);
        const { numbers } = stream;
        numbers[0] = ${id};
        numbers[1] = (1 << count) - 1 + ${superFlag};
        ${isStatic ? '' : 'numbers[2] = handle;'}
        let first;
        try { first = invoke(); } catch (thrown) { throw translate(thrown, ${index}); }
        ${isNumeric ? 'stream.position = 0;' : 'stream.beginReading(first);'}
        const result = result${index}.read();
        ${isNumeric && writes.length === 0 ? '' : 'stream.endReading();'}
        return result;
      }
    }`;
}

/** Undefined where Node forbids making code from strings. */
export function specialise(overloads: readonly Overload[], context: Context): Linked | undefined {
  const { general, translate } = context;
  const constants: Record<string, unknown> = { stream, collection, handles, invoke: addon.invoke, general, translate };
  for (const [index, { codecs, result }] of overloads.entries()) {
    constants[`result${index}`] = result;
    for (const [i, codec] of codecs.entries()) constants[`codec${index}_${i}`] = codec;
  }
  const source = `
    'use strict';
    const { ${Object.keys(constants).join(', ')} } = constants;
    return (self, args) => {
      const count = args.length;
      const handle = ${context.isStatic ? '1' : 'handles.get(self)'};
      if (handle <= 0 || collection.isDue) return general(self, args);
      ${overloads.map((overload, index) => attempt(overload, index, context)).join('')}
      return general(self, args);
    };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the top of this file
    return (new Function('constants', source) as (given: typeof constants) => Linked)(constants);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
