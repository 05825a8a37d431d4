// Everything that scripts can call, from the generator's own model of the .i files.
// `node test/safety/sweep/model.js` prints it as JSON.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isWindows } from '../../support/platform.js';
import { runTool } from '../../support/tools.js';

const ownPath = fileURLToPath(import.meta.url);

/** `{ classes, functions }`, as plain data. A signature is `{ result, parameters: [{ name, codec, isOptional }] }`. */
export async function readModel() {
  const saved = process.env.WXTS_SWEEP_MODEL;
  if (saved) return JSON.parse(readFileSync(saved, 'utf8'));
  // Under Wine, SWIG is on the Linux side.
  return isWindows ? JSON.parse(await runTool('node', [ownPath], { encoding: 'utf8' })) : askGenerator();
}

async function askGenerator() {
  const { tsImport } = await import('tsx/esm/api');
  const load = (name) => tsImport(`../../../swig/typescript/${name}.ts`, import.meta.url);
  const [{ Api }, { wrapAll }, { offeredBy, ownMethodNames }, { byName }, types] = await Promise.all(
    ['api', 'run-swig', 'members', 'model', 'types'].map(load),
  );
  const api = new Api(await wrapAll());
  const signature = (overload) => ({
    result: types.resultType(api, overload).codec,
    isStatic: overload.isStatic,
    parameters: types.inputsOf(overload).map((parameter) => ({
      name: parameter.name,
      // Every object parameter is tried with a window that awaits Create, whether or not it takes one.
      codec: types.parameterType(api, parameter).codec.replace('!', ''),
      isOptional: parameter.defaultValue !== undefined,
    })),
  });
  const describeClass = (type, group) => ({
    name: type.name,
    group,
    base: api.baseOf(type)?.name,
    mixins: api.mixinsOf(type).map(({ name }) => name),
    constructors: type.constructors.map(signature),
    methods: ownMethodNames(api, type).map((name) => ({
      name,
      signatures: offeredBy(api, type, name).map(({ overload }) => signature(overload)),
    })),
  });
  return {
    classes: api.files.flatMap(({ classes, module: group }) => classes.map((type) => describeClass(type, group))),
    functions: api.files.flatMap(({ functions, module: group }) =>
      [...byName(functions.filter(({ features }) => !features.stock))].map(([name, overloads]) => ({
        name,
        group,
        signatures: overloads.map(signature),
      })),
    ),
  };
}

if (process.argv[1] === ownPath) console.log(JSON.stringify(await askGenerator()));
