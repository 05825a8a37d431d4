/** Says why no overload took a call. */
import { Leniency, refusal } from './codec.js';
import { describe } from './errors.js';
import { keywordError, placeKeywords } from './keywords.js';
import type { Signature } from './signature.js';
import { stream } from './stream.js';
import { handles } from './wrapper.js';

function explain(
  caller: string,
  signature: Signature,
  values: readonly unknown[],
  position: number,
  hint: string,
): Error {
  const [name, codec, value] = [signature.names[position], signature.codecs[position], values[position]];
  if (name === undefined || codec === undefined) {
    return new TypeError(`${caller}: takes at most ${signature.names.length} arguments, not ${values.length}${hint}`);
  }
  if (value === undefined) return new TypeError(`${caller}: ${name} is missing; it must be ${codec.expected}${hint}`);
  if (handles.get(value) < 0)
    return new Error(`${caller}: ${name} is ${describe(value)} that is not created yet; call its Create() first`);
  return refusal(codec, value, `${caller}: ${name}`, hint);
}

/** Blames the overload that got furthest. */
export function mismatch(
  caller: string,
  signatures: readonly Signature[],
  args: readonly unknown[],
  hasKeywords: boolean,
): Error {
  const hint = signatures.length > 1 ? `. The forms are ${signatures.join(', ')}` : '';
  let best: { progress: number; error: Error } | undefined;
  for (const signature of signatures) {
    const values = hasKeywords ? placeKeywords(signature.names, args) : args;
    if (typeof values === 'string') continue;
    stream.beginWriting(2);
    const position = signature.write(values, Leniency.BooleanNumbers);
    const isRightCount = values.length >= signature.required && values.length <= signature.names.length;
    const isRightType = signature.codecs[position]?.isOutOfRange?.(values[position]) ?? false;
    const progress = position + Number(isRightType) / 2 + (isRightCount ? 100 : 0);
    if (best === undefined || progress > best.progress)
      best = { progress, error: explain(caller, signature, values, position, hint) };
  }
  if (best !== undefined) return best.error;

  const names = [...new Set(signatures.flatMap((signature) => signature.names))];
  const keywords = Object.keys(args.at(-1) as object);
  const unknown = keywords.find((keyword) => !names.includes(keyword));
  const doubled = keywords.find((keyword) =>
    signatures.some((signature) => signature.names.slice(0, args.length - 1).includes(keyword)),
  );
  const culprit = unknown ?? doubled;
  return culprit === undefined
    ? new TypeError(`${caller}: no one form takes ${keywords.join(' with ')}${hint}`)
    : keywordError(caller, culprit, names);
}
