/** The typed faces of a function: its overload declarations and documentation. */
import type { Api } from './api.js';
import type { Overload } from './model.js';
import { inputsOf, parameterType, resultType } from './types.js';

const reserved = new Set([
  'default',
  'delete',
  'function',
  'in',
  'new',
  'var',
  'with',
  'arguments',
  'package',
  'interface',
]);

/** `text` has the escapes of a string in a .i file. */
export function docComment(text: string | undefined): string[] {
  if (text === undefined) return [];
  const plain = text.replace(/\\(["\\'n])/g, (_, letter: string) => (letter === 'n' ? '\n' : letter));
  return `/** ${plain.replace(/\s*\n\s*/g, '\n * ')} */`.split('\n');
}

interface Member {
  readonly name: string;
  /** What follows the name. */
  readonly type: string;
}

function membersOf(api: Api, overload: Overload): Member[] {
  return inputsOf(overload).map((parameter) => ({
    name: parameter.name,
    type: `${parameter.defaultValue === undefined ? '' : '?'}: ${parameterType(api, parameter).accepted}`,
  }));
}

const quoted = ({ name }: { readonly name: string }): string => `'${name}'`;

function byPosition(members: readonly Member[]): string {
  return members.map(({ name, type }) => `${reserved.has(name) ? `${name}_` : name}${type}`).join(', ');
}

/** The type arguments of rt.Keywords and its kin. */
function byKeyword(members: readonly Member[]): string {
  return `{ ${members.map(({ name, type }) => name + type).join('; ')} }, [${members.map(quoted).join(', ')}]`;
}

/** With this many overloads that fail, tsc reports only the last one's error. */
const overloadsForOneError = 4;

/** Overloads that no call fits, to make up that number with the `count` that are sure to be tried. */
function fillers(count: number, list: string): string[] {
  return Array<string>(Math.max(0, overloadsForOneError - count)).fill(list);
}

/** A constructor cannot be generic, so it has to do without rt.Explained. All its keyword forms make one list. */
function constructorLists(forms: readonly Member[][]): [fillers: string[], keywords: string] {
  const [only = [], second] = forms;
  const isSimple = second === undefined && only.slice(1).every(({ type }) => type.startsWith('?'));
  if (isSimple && only.length === 1) return [[], `(...args: rt.Keywords<${byKeyword(only)}>)`];
  const all = forms.map((members) => `rt.Keywords${isSimple ? 'Anywhere' : 'ByCount'}<${byKeyword(members)}>`);
  return [
    fillers(1, '(none: never, ...rest: never[])'),
    `(...args: ${second ? `rt.AnyOf<${all.join(' | ')}>` : all.join('')})`,
  ];
}

/** What follows a function's real overloads, so that tsc's message names a wrong keyword. */
function explainingLists(forms: readonly Member[][]): string[] {
  const last = forms.at(-1);
  if (last === undefined || (forms.length === 1 && last.length === 1)) return [];
  const known = forms.length > 1 ? `, ${[...new Set(forms.flat().map(quoted))].join(' | ')}` : '';
  return [
    ...fillers(forms.length + 1, '(...none: never)'),
    `<A extends unknown[]>(...args: rt.Explained<A, ${byKeyword(last)}${known}>)`,
  ];
}

/** `head` is what precedes the parameters, such as `static Foo`. Keyword forms come last, so editors show the plain ones. */
export function declarations(api: Api, head: string, overloads: readonly Overload[]): string[] {
  const signature = (overload: Overload, list: string): string =>
    `${head}${list}${overload.name === 'constructor' ? '' : `: ${resultType(api, overload).given}`};`;
  const declare = (overload: Overload, list: string): string[] => [
    ...docComment(overload.features['doc']),
    signature(overload, list),
  ];
  const plain = overloads.flatMap((overload) => declare(overload, `(${byPosition(membersOf(api, overload))})`));
  const named = overloads.filter((overload) => inputsOf(overload).length > 0);
  const [first, last] = [named[0], named.at(-1)];
  if (first === undefined || last === undefined) return plain;
  const forms = named.map((overload) => membersOf(api, overload));
  if (first.name === 'constructor') {
    const [spare, keywords] = constructorLists(forms);
    return [...plain, ...spare.map((list) => signature(first, list)), ...declare(first, keywords)];
  }
  return [
    ...plain,
    ...named.flatMap((overload) => declare(overload, `(...args: rt.Keywords<${byKeyword(membersOf(api, overload))}>)`)),
    ...explainingLists(forms).map((list) => signature(last, list)),
  ];
}
