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

type OrKeywords<Parameters, Names> = Names extends [infer Name extends keyof Parameters, ...infer Rest]
  ? Parameters[Name] | Pick<Parameters, Names[number] & keyof Parameters> extends infer Argument
    ? [...(undefined extends Argument ? [Argument?] : [Argument]), ...OrKeywords<Parameters, Rest>]
    : never
  : [...tooMany: never[]];

/**
 * Keywords as one list of parameters, in which tsc can point at the very argument that is wrong. It is right only
 * where nothing after the first parameter is required.
 */
export type KeywordsAnywhere<Parameters, Names extends (keyof Parameters)[]> = OrKeywords<Parameters, Names>;

type OrLastKeywords<Parameters, Names, Given extends unknown[]> = Names extends [
  infer Name extends keyof Parameters,
  ...infer Rest,
]
  ? | [
        ...Given,
        (
          | Pick<Parameters, Names[number] & keyof Parameters>
          | ([] extends ByPosition<Parameters, Rest> ? Parameters[Name] : never)
        ),
      ]
    | OrLastKeywords<Parameters, Rest, [...Given, Parameters[Name]]>
  : never;

/** Keywords as one list for each number of arguments, so that tsc complains of the list that was meant. */
export type KeywordsByCount<Parameters, Names extends (keyof Parameters)[]> =
  OrLastKeywords<Parameters, Names, []> | ([] extends ByPosition<Parameters, Names> ? [] : never);

/** The same lists, with those of one argument made one, so that tsc looks for a keyword in them all. */
export type AnyOf<Lists extends unknown[]> = Exclude<Lists, [unknown]> | [Extract<Lists, [unknown]>[0]];

/** No object is one of these, and tsc says so by naming the keyword that it does not know. */
type KnownKeywords<Names extends string> = { [Name in Names]?: unknown } & { readonly 'only known keywords': never };

/**
 * The parameters of a function's last overload, whose error is the one that tsc reports when there are more than
 * three. It takes nothing that the others do not; `Known` has the keywords of them all. `Given` is inferred from the first
 * branch, which is also the one that an override is compared with; `Parameters<…>` of the function gives the last.
 */
export type Explained<
  Given extends unknown[],
  Parameters,
  Names extends (keyof Parameters)[],
  Known extends string = Names[number] & string,
> = 0 extends 1 & Given
  ? Given
  : Given extends [...infer Before, infer Last extends Record<string, unknown>]
    ? keyof Last extends Known
      ? Keywords<Parameters, Names>
      : [...Before, keywords: KnownKeywords<Known>]
    : Given['length'] extends ByPosition<Parameters, Names>['length']
      ? ByPosition<Parameters, Names>
      : Keywords<Parameters, Names>;

export function isKeywordObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Under Jest and in `node:vm`, Object.prototype is another one.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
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
