/** Writes the C++ subclass that forwards a class's virtuals to the script. SWIG has no JavaScript directors. */
import type { Api, Virtual } from './api.js';
import { isOutput, markedType, spellType } from './cpp-type.js';
import type { Class, CppType } from './model.js';
import { onlyOnItsPlatforms } from './platforms.js';
import { isPointerMarker } from './types.js';

/** The type as wx declares it. */
function realType(type: CppType): string {
  if (type.name === 'OutRef') return `${spellType(markedType(type))} &`;
  return isOutput(type) || isPointerMarker(type) ? `${spellType(markedType(type))} *` : spellType(type);
}

function forwarder(base: string, { slot, overload }: Virtual): string {
  const { cppName, parameters, result } = overload;
  const returns = result.name !== 'void';
  const outputs = parameters.filter(({ type }) => isOutput(type));
  const inputs = parameters
    .filter(({ type }) => !isOutput(type))
    .map(({ name, type }) =>
      isPointerMarker(type) ? `${spellType(type)}(${name})` : type.indirection === '' ? `std::as_const(${name})` : name,
    );
  const results = [...(returns ? ['answer'] : []), ...outputs.map(({ name }) => `${name}Answer`)];
  const asked = `AskScript(${[slot, `std::tie(${results.join(', ')})`, ...inputs].join(', ')})`;
  const fallback = overload.isPure
    ? returns
      ? '{}'
      : ''
    : `${base}::${cppName}(${parameters.map(({ name }) => name).join(', ')})`;
  const lines = [
    ...(overload.features['busy'] === undefined ? [] : ['ownership::Use busy(GetOwnHandle());']),
    ...(returns ? [`${spellType(result)} answer{};`] : []),
    ...outputs.map(({ name, type }) => `${spellType(markedType(type))} ${name}Answer{};`),
    `if (!${asked}) return ${fallback};`,
    ...outputs.map(({ name, type }) =>
      type.name === 'Out' ? `if (${name}) *${name} = ${name}Answer;` : `${name} = ${name}Answer;`,
    ),
    ...(returns ? ['return answer;'] : []),
  ];
  const list = parameters.map(({ name, type }) => `${realType(type)} ${name}`).join(', ');
  return `  ${realType(result)} ${cppName}(${list})${overload.isConst ? ' const' : ''} override { ${lines.join(' ')} }`;
}

/** The class that the script's `new` makes, and its definition if it has to be generated. */
export function madeClass(api: Api, type: Class): { name: string; definition: string } {
  const base = type.features['implementation'] ?? type.cppName;
  const virtuals = [...api.virtualsOf(type).values()];
  const isWatched = api.lineage(type).some((ancestor) => ancestor.hasVirtualDestructor);
  if (type.constructors.length === 0 || (virtuals.length === 0 && !isWatched)) return { name: base, definition: '' };
  const name = `Script${type.name}`;
  const definition = [
    `struct ${name} final : ${base}, Overridable {`,
    `  using Base = ${base};`,
    '  using Base::Base;',
    // C++ inherits every constructor but this one.
    ...(type.constructors.some(
      ({ parameters: [only, second] }) => only?.type.name === type.cppName && only.type.indirection === '&' && !second,
    )
      ? [`  ${name}() = default;`, `  ${name}(const ${type.cppName} &other) : Base(other) {}`]
      : []),
    ...virtuals.map((virtual) => onlyOnItsPlatforms(virtual.overload.features, forwarder('Base', virtual))),
    '};',
  ];
  return { name, definition: definition.join('\n') };
}
