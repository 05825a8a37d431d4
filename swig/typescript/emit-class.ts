/** Writes one class for the script. */
import type { Api } from './api.js';
import type { ConstantTable } from './constants.js';
import { emitEnum } from './emit-constants.js';
import { declarations, docComment } from './emit-signatures.js';
import { indented, joined, type Emitted } from './emitted.js';
import type { Linker } from './linker.js';
import { offeredBy, ownMethodNames } from './members.js';
import type { Class, Field, Overload } from './model.js';
import { inputsOf, parameterType, resultType, signatureOf } from './types.js';

function method(api: Api, type: Class, name: string, linker: Linker): Emitted {
  const offered = offeredBy(api, type, name);
  const overloads = offered.map(({ overload }) => overload);
  const isStatic = overloads.every((overload) => overload.isStatic);
  const head = isStatic ? `static ${name}` : name;
  const base = api.baseOf(type);
  const hidden =
    name === 'Create' && base
      ? offeredBy(api, base, name).find(({ overload }) => overload.isStatic === isStatic)
      : undefined;
  const types = [
    ...declarations(api, head, overloads),
    // Nothing can call this one; it keeps the class assignable to its base.
    ...(hidden ? [`${head}(this: never, ...args: never): ${resultType(api, hidden.overload).given};`] : []),
  ];
  return { types, code: [`${head}(...a) { return ${linker.method(type, name, offered)}; }`] };
}

/** The types of what src/core/runtime/statics.ts adds, where the class's family has no other method of that name. */
function staticsOnInstances(api: Api, type: Class, statics: readonly string[]): string[] {
  const taken = api.relativesOf(type).flatMap(({ methods }) => methods.filter(({ isStatic }) => !isStatic));
  const lines = statics
    .filter((name) => !taken.some((method) => method.name === name))
    .flatMap((name) =>
      declarations(
        api,
        name,
        offeredBy(api, type, name).map(({ overload }) => overload),
      ),
    );
  return lines.length > 0 ? [`export interface ${type.name} {`, ...indented(lines), '}'] : [];
}

/** `Name`, for GetName and SetName, or `Name=Getter` or `Name=Getter/Setter`. */
function property(api: Api, type: Class, entry: string): Emitted {
  const [name = '', getterName = `Get${name}`, setterName = `Set${name}`] = entry.split(/[=/]/);
  const callable = (methodName: string, count: number): Overload[] =>
    offeredBy(api, type, methodName)
      .map(({ overload }) => overload)
      .filter((overload) => {
        const inputs = inputsOf(overload);
        return (
          !overload.isStatic &&
          inputs.length >= count &&
          inputs.slice(count).every(({ defaultValue }) => defaultValue !== undefined)
        );
      });
  const [getter] = callable(getterName, 0);
  if (getter === undefined) throw new Error(`the property ${type.name}.${name} needs a method ${getterName}()`);
  const accepted = callable(setterName, 1).flatMap((setter) =>
    inputsOf(setter)
      .slice(0, 1)
      .map((value) => parameterType(api, value).accepted),
  );
  const isWritable = accepted.length > 0;
  return {
    types: [
      ...docComment(getter.features['doc']),
      `get ${name}(): ${resultType(api, getter).given};`,
      ...(isWritable ? [`set ${name}(value: ${[...new Set(accepted)].join(' | ')});`] : []),
    ],
    code: [
      `get ${name}() { return this.${getterName}(); }`,
      ...(isWritable ? [`set ${name}(value) { this.${setterName}(value); }`] : []),
    ],
  };
}

function field(api: Api, type: Class, { name, getter, setter }: Field, linker: Linker): Emitted {
  const call = (overload: Overload, args: string): string =>
    linker.method(type, overload.name, [{ owner: type, index: 0, overload }], `this, [${args}]`);
  const { given, accepted } = resultType(api, getter);
  return {
    types: [
      ...docComment(getter.features['doc']),
      `get ${name}(): ${given};`,
      ...(setter ? [`set ${name}(value: ${accepted});`] : []),
    ],
    code: [
      `get ${name}() { return ${call(getter, '')}; }`,
      ...(setter ? [`set ${name}(value) { ${call(setter, 'value')}; }`] : []),
    ],
  };
}

/** What src/core/runtime/classes.ts reads when the script first constructs the class. */
function details(api: Api, type: Class): string {
  const isHeadless = api.isHeadless(type) || type.constructors.some(({ features }) => features['headless']);
  const isTwoStep =
    api.inherited(type, 'owner') === 'wx' &&
    api.lineage(type).some(({ cppName }) => cppName === 'wxEvtHandler') &&
    type.constructors.some(({ parameters }) => parameters.length === 0);
  if (isTwoStep && !type.methods.some(({ name }) => name === 'Create')) {
    throw new Error(`${type.cppName} has a constructor without parameters, so it needs a Create of its own`);
  }
  const traits = [
    ...(isHeadless ? ['headless: true'] : []),
    ...(type.features['headless_when_empty'] ? ['headlessWhenEmpty: true'] : []),
    ...(api.inherited(type, 'scoped') === undefined ? [] : ['scoped: true']),
    ...(api.inherited(type, 'owner') === 'wx' ? ['ownedByWx: true'] : []),
    ...(isTwoStep ? ['twoStep: true'] : []),
  ];
  const virtuals = type.methods
    .filter(({ isVirtual }) => isVirtual)
    .map(
      (overload) =>
        `[${api.virtualsOf(type).get(overload.name)?.slot ?? ''}, '${overload.name}', '${signatureOf(api, overload)}', ${overload.isPure}${overload.features['scoped'] ? ', true' : ''}]`,
    );
  const constructors = type.constructors.map((overload) => `'${signatureOf(api, overload)}'`);
  return `{ ${[...traits, `constructors: [${constructors.join(', ')}]`, `virtuals: [${virtuals.join(', ')}]`].join(', ')} }`;
}

export function emitClass(api: Api, type: Class, linker: Linker, constants: ConstantTable): Emitted {
  const { doc } = type.features;
  if (doc === undefined) throw new Error(`${type.cppName} needs a %doc line`);
  const properties = [type, ...api.mixinsOf(type)].flatMap(
    ({ features }) => features['properties']?.trim().split(/\s+/) ?? [],
  );
  const names = ownMethodNames(api, type);
  const statics = names.filter((name) => offeredBy(api, type, name).every(({ overload }) => overload.isStatic));
  const eager = joined(statics.map((name) => method(api, type, name, linker)));
  const linkedBefore = linker.count;
  const deferred = joined([
    ...names.filter((name) => !statics.includes(name)).map((name) => method(api, type, name, linker)),
    ...[...new Set(properties)].map((entry) => property(api, type, entry)),
    ...type.fields.map((member) => field(api, type, member, linker)),
  ]);
  const nested = joined(type.enums.map((member) => emitEnum(member, constants, type.name)));
  const head = `class ${type.name} extends ${api.baseOf(type)?.name ?? 'rt.Wrapper'} {`;
  return {
    types: [
      ...docComment(doc),
      `export declare ${head}`,
      ...indented([
        // Types are structural, and many classes differ in name only.
        ...(api.isMixin(type) ? [] : [`private readonly $${type.name};`]),
        ...(type.constructors.length > 0
          ? declarations(api, 'constructor', type.constructors)
          : ['protected constructor(...a: unknown[]);']),
        ...eager.types,
        ...deferred.types,
      ]),
      '}',
      ...staticsOnInstances(api, type, statics),
      ...(nested.types.length > 0 ? [`export declare namespace ${type.name} {`, ...indented(nested.types), '}'] : []),
      '',
    ],
    code: [
      `export ${head}`,
      ...indented(eager.code),
      '}',
      // Not in a static block, which V8 would compile on its own, outside the code cache.
      `rt.defer(${type.name}, '${type.name}', ${linker.count > linkedBefore ? 'm' : '[]'}, members.${type.name});`,
      ...nested.code,
    ],
    members: [
      `${type.name}: function (m, rt) {`,
      ...indented(['return [class {', ...indented(deferred.code), `}, ${details(api, type)}];`]),
      '},',
    ],
  };
}
