// The public API as text, from the built declarations: every export, and every type that an export mentions.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';
import { entryPoints } from './typescript.mjs';

export const reportFile = join(root, 'test', 'types', 'api.txt');
const typesFolder = join(root, 'dist', 'types');
const printer = ts.createPrinter({ removeComments: true });

/**
 * Each generated signature has a twin that takes keywords. Where the twin says nothing new, a mark stands for it.
 * @param {string[]} lines
 * @returns {string[]}
 */
function foldKeywordForms(lines) {
  const folded = new Set();
  const rest = lines.filter((line) => {
    const [, head, members, names, tail] = /^(.*)\(\.\.\.args: Keywords<\{ (.*); \}, \[(.*)\]>\)(.*)$/.exec(line) ?? [];
    const plain = `${head}(${members?.replaceAll('; ', ', ')})${tail}`;
    const order = members?.split('; ').map((member) => `'${/^\w+/.exec(member)}'`);
    if (order === undefined || order.join(', ') !== names || !lines.includes(plain)) return true;
    folded.add(plain);
    return false;
  });
  return rest.map((line) => (folded.has(line) ? `${line} +kw` : line));
}

/**
 * @param {ts.Node} node
 * @returns {string}
 */
function textOf(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\b(rt|wx)\.|import\("[^"]*"\)\./g, '')
    .replace(/\s+/g, ' ')
    .replace(/^(export )?(declare )?|;$/g, '');
}

/**
 * @param {ts.Declaration} declaration
 * @returns {string[]} one line a member
 */
function linesOf(declaration) {
  if (ts.isVariableDeclaration(declaration)) return [`const ${textOf(declaration)}`];
  const hasMembers =
    ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration) || ts.isEnumDeclaration(declaration);
  if (!hasMembers) return [textOf(declaration)];
  const members = [...declaration.members].map(textOf);
  const whole = textOf(declaration);
  const head = whole.slice(0, members.length > 0 ? whole.indexOf(` { ${members[0]}`) : -' { }'.length);
  return [head, ...members.filter((member) => !/^(private |#private)/.test(member)).map((member) => `  ${member}`)];
}

/** @returns {string} */
export function describeApi() {
  const files = entryPoints.map(([, source]) => join(typesFolder, `${source}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (/** @type {ts.Symbol} */ symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const byName = (/** @type {ts.Symbol} */ a, /** @type {ts.Symbol} */ b) =>
    a.name < b.name ? -1 : +(a.name > b.name);
  const declarationsOf = (/** @type {ts.Symbol} */ symbol) =>
    (symbol.declarations ?? []).filter((node) => node.getSourceFile().fileName.startsWith(typesFolder));

  const sections = entryPoints.map(([name], index) => {
    const module = checker.getSymbolAtLocation(
      /** @type {ts.SourceFile} */ (program.getSourceFile(files[index] ?? '')),
    );
    return {
      title: name === 'index' ? 'wxts' : `wxts/${name}`,
      symbols: module ? checker.getExportsOfModule(module) : [],
    };
  });

  const exported = new Set(sections.flatMap(({ symbols }) => symbols.map(resolve)));
  const reached = new Set(exported);
  const follow = (/** @type {ts.Node} */ node) => {
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const isType =
      named &&
      resolve(named).flags &
        (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Enum);
    if (isType && declarationsOf(resolve(named)).length > 0) reached.add(resolve(named));
    ts.forEachChild(node, follow);
  };
  for (const symbol of reached) for (const node of declarationsOf(symbol)) if (!ts.isSourceFile(node)) follow(node);
  sections.push({
    title: 'Mentioned, but not exported',
    symbols: [...reached].filter((symbol) => !exported.has(symbol)),
  });

  const describe = (/** @type {ts.Symbol} */ symbol) => {
    const target = resolve(symbol);
    const declarations = declarationsOf(target);
    if (declarations.some(ts.isSourceFile)) return [`namespace ${symbol.name}`];
    if (target.name !== symbol.name && exported.has(target)) {
      return [`${symbol.name} is ${target.name}`, ...declarations.flatMap(linesOf)];
    }
    return foldKeywordForms(declarations.flatMap(linesOf));
  };
  return [
    '# The public API. `npm run api` writes this file, and a test compares it. +kw: also takes keyword arguments.',
    ...sections.flatMap(({ title, symbols }) => ['', `## ${title}`, '', ...symbols.toSorted(byName).flatMap(describe)]),
    '',
  ].join('\n');
}
