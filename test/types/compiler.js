// Type-checks programs as a user's project would: strictly, and against the built declarations in dist/types.
import { join } from 'node:path';
import ts from 'typescript';
import { root, withSlashes } from '../../scripts/lib/run.mjs';

export const options = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  typeRoots: [join(root, 'node_modules', '@types')],
  strict: true,
  noEmit: true,
};

const describe = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n');

/**
 * Makes one program of `sources`, an object from file name to text, since loading the declarations is the slow part.
 * `errorsIn(name)` gives `{ line, message }` for each error, with lines counted from 0.
 */
export function compile(sources) {
  // Inside the package, 'wxts' resolves through its own exports.
  const pathOf = (name) => withSlashes(join(root, 'test', 'types', name));
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  const errorsOf = (file) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => ({
      line: file.getLineAndCharacterOfPosition(error.start).line,
      message: describe(error),
    }));
  return {
    errorsIn: (name) => errorsOf(program.getSourceFile(pathOf(name))),
    errorsInDeclarations: () =>
      program
        .getSourceFiles()
        .filter(({ fileName }) => fileName.startsWith(withSlashes(join(root, 'dist'))))
        .flatMap((file) => errorsOf(file).map((error) => ({ file: file.fileName, ...error }))),
  };
}
