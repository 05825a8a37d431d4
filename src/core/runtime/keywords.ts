/** Keyword arguments: a last plain object, under wxPython's parameter names. */

type Part<Parameters, Name extends keyof Parameters> = undefined extends Parameters[Name]
  ? [Parameters[Name]?]
  : [Parameters[Name]];

type ByPosition<Parameters, Names> = Names extends [infer Name extends keyof Parameters, ...infer Rest]
  ? [...Part<Parameters, Name>, ...ByPosition<Parameters, Rest>]
  : [];

type WithKeywords<Parameters, Names, Given extends unknown[]> = Names extends [
  infer Name extends keyof Parameters,
  ...infer Rest,
]
  ? | [...Given, keywords: Pick<Parameters, Names[number] & keyof Parameters>]
    | WithKeywords<Parameters, Rest, [...Given, Parameters[Name]]>
  : never;

/** Every way to pass some parameters by position and the rest by name. */
export type Keywords<Parameters, Names extends (keyof Parameters)[]> =
  WithKeywords<Parameters, Names, []> | ByPosition<Parameters, Names>;

export function isKeywordObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether the call gives no argument, by position or by name. */
export function areAbsent(args: readonly unknown[]): boolean {
  return args.every((arg) => arg === undefined || (isKeywordObject(arg) && Object.keys(arg).length === 0));
}

/** Moves the keywords at the end of `args` to their positions. Returns the keyword that does not fit, if there is one. */
export function placeKeywords(names: readonly string[], args: readonly unknown[]): unknown[] | string {
  const given = args.length - 1;
  const keywords = args[given] as Record<string, unknown>;
  const values = new Array<unknown>(Math.max(names.length, given));
  for (let i = 0; i < given; i++) values[i] = args[i];
  for (const keyword in keywords) {
    const position = names.indexOf(keyword);
    if (position < given) return keyword;
    values[position] = keywords[keyword];
  }
  return values;
}

export function keywordError(caller: string, keyword: string, names: readonly string[]): TypeError {
  if (names.includes(keyword)) return new TypeError(`${caller}: ${keyword} is given both by position and by keyword`);
  const known = names.length > 0 ? `the keywords are ${names.join(', ')}` : 'it takes none';
  return new TypeError(`${caller}: unknown keyword ${JSON.stringify(keyword)}; ${known}`);
}

/** For functions written in TypeScript: the arguments by position, however they were passed. */
export function positional(caller: string, names: readonly string[], args: readonly unknown[]): readonly unknown[] {
  const values = isKeywordObject(args.at(-1)) ? placeKeywords(names, args) : args;
  if (typeof values === 'string') throw keywordError(caller, values, names);
  if (values.length > names.length)
    throw new TypeError(`${caller}: takes at most ${names.length} arguments, not ${values.length}`);
  return values;
}
