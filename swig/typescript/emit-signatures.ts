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

export function docComment(text: string | undefined): string[] {
  return text === undefined
    ? []
    : [
        `/** ${text
          .replace(/\\n/g, '\n')
          .replace(/\\(["\\'])/g, '$1')
          .replace(/\s*\n\s*/g, '\n * ')} */`,
      ];
}

/** The parameter lists of one overload: by position, and then with keywords. */
function parameterLists(api: Api, overload: Overload): string[] {
  const inputs = inputsOf(overload);
  const members = inputs.map((parameter) => ({
    name: parameter.name,
    rest: `${parameter.defaultValue === undefined ? '' : '?'}: ${parameterType(api, parameter).accepted}`,
  }));
  const positional = members.map(({ name, rest }) => `${reserved.has(name) ? `${name}_` : name}${rest}`).join(', ');
  if (inputs.length === 0) return [positional];
  const keywords = members.map(({ name, rest }) => name + rest).join('; ');
  return [positional, `...args: rt.Keywords<{ ${keywords} }, [${inputs.map(({ name }) => `'${name}'`).join(', ')}]>`];
}

/** `head` is what precedes the parameters, such as `static Foo`. Keyword forms come last, so editors show the plain ones. */
export function declarations(api: Api, head: string, overloads: readonly Overload[]): string[] {
  const forms = overloads.map((overload) => {
    const result = overload.name === 'constructor' ? '' : `: ${resultType(api, overload).given}`;
    const doc = overload.name === 'constructor' ? [] : docComment(overload.features['doc']);
    return parameterLists(api, overload).map((list) => [...doc, `${head}(${list})${result};`]);
  });
  return [0, 1].flatMap((form) => forms.flatMap((lists) => lists[form] ?? []));
}
