/** A module may name only its own classes and those of the modules that it uses, since no others need be loaded. */
import { moduleNamed } from '../../scripts/lib/modules.mjs';
import type { Api } from './api.js';
import type { CppType, InterfaceFile } from './model.js';

const namesIn = (type: CppType): string[] => [type.name, ...type.templateArguments.flatMap(namesIn)];

export function requireOnlyUsedModules(api: Api, { module, classes, functions, constants }: InterfaceFile): void {
  const overloads = [
    ...functions,
    ...classes.flatMap((type) => [...type.constructors, ...type.methods, ...type.fields.map(({ getter }) => getter)]),
  ];
  const types = [
    ...overloads.flatMap(({ result, parameters }) => [result, ...parameters.map(({ type }) => type)]),
    ...constants.map(({ type }) => type),
  ];
  const allowed = [module, ...moduleNamed(module).below];
  for (const name of [...classes.flatMap(({ bases }) => bases), ...types.flatMap(namesIn)]) {
    const named = api.findClass(name);
    const home = named === undefined ? module : api.fileOf(named).module;
    if (!allowed.includes(home))
      throw new Error(`${name} belongs to ${home}, which modules.json does not say ${module} uses`);
  }
}
