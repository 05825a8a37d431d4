/** Declarations that only some platforms have; see %only_on in swig/napi/directives.swg. */
import { isOutput, spellType } from './cpp-type.js';
import type { Features, InterfaceFile, Overload } from './model.js';

const macros = new Map([
  ['Linux', '__WXGTK__'],
  ['Windows', '__WXMSW__'],
  ['macOS', '__WXOSX__'],
]);

function namesIn(list: string): string[] {
  const names = list.split(' ');
  const unknown = names.find((name) => !macros.has(name));
  if (unknown !== undefined) throw new Error(`there is no platform ${unknown}; use ${[...macros.keys()].join(', ')}`);
  return names;
}

/** The same features, with the platforms named in the documentation. */
export function withPlatformsDocumented(features: Features): Features {
  const list = features['platforms'] ?? features['acts_on'];
  if (list === undefined) return features;
  const where = namesIn(list).join(' and ');
  const note =
    features['elsewhere'] === 'throws'
      ? `Works only on ${where}, and throws NotImplementedError elsewhere.`
      : `Has an effect only on ${where}.`;
  return { ...features, doc: features['doc'] === undefined ? note : `${features['doc']} ${note}` };
}

/** C++ that has `code` on the declaration's platforms, and `elsewhere` on the others. */
export function onlyOnItsPlatforms({ platforms }: Features, code: string, elsewhere?: string): string {
  if (platforms === undefined) return code;
  const condition = namesIn(platforms).map((name) => `defined(${macros.get(name)})`);
  const rest = elsewhere === undefined ? [] : ['#else', elsewhere];
  return [`#if ${condition.join(' || ')}`, code, ...rest, '#endif'].join('\n');
}

/** The features that %file_only_on has given to all of the file, or none. */
export function featuresOfFile({ classes, functions, isInternal }: InterfaceFile): Features {
  const whole = [...classes, ...functions].find(({ features }) => features['whole_file'] !== undefined);
  if (whole && !isInternal)
    throw new Error('%file_only_on is for files in internal/, since all platforms have one API');
  const marked = classes.find(({ features }) => features['platforms'] !== undefined);
  if (marked && !whole) throw new Error(`all platforms must have ${marked.cppName}; mark its members instead`);
  return whole?.features ?? {};
}

/** What a wrapper does on the other platforms, once it has read its arguments. */
export function statementsElsewhere({ cppName, parameters, result, features }: Overload): string[] {
  const { elsewhere = '{}' } = features;
  if (elsewhere === 'throws') return ['FailOnThisPlatform();'];
  if (result.indirection === '&' || parameters.some(({ type }) => isOutput(type))) {
    throw new Error(`${cppName} has no plain result to give on other platforms, so it must throw there`);
  }
  return result.name === 'void' ? [] : [`${spellType(result)} result = ${elsewhere};`, 'args.Write(result);'];
}
