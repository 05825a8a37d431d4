// The public API as text, from the built declarations: every export, and every type that an export mentions.
import { join } from 'node:path';
import ts from 'typescript';
import { root, withSlashes } from './run.mjs';
import { entryPoints } from './modules.mjs';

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
    // These take no call, and are there for tsc's messages.
    if (/\(((\.\.\.)?none: never|\.\.\.args: Explained<)/.test(line)) return false;
    const [, head, union = '', tail] = /^(.*)\(\.\.\.args: (?:AnyOf<)?(Keywords.*\]>)>?\)(.*)$/.exec(line) ?? [];
    const plains = union.split(/ \| (?=Keywords\w*<)/).map((form) => {
      const [, members, names] = /^Keywords\w*<\{ (.*); \}, \[(.*)\]>$/.exec(form) ?? [];
      const order = members?.split('; ').map((member) => `'${/^\w+/.exec(member)}'`);
      return order?.join(', ') === names && `${head}(${members?.replaceAll('; ', ', ')})${tail}`;
    });
    if (!plains.every((plain) => plain && lines.includes(plain))) return true;
    for (const plain of plains) folded.add(plain);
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
    .replace(/(?<=\[) | (?=\])/g, '')
    .replace(/^(export )?(declare )?|;$/g, '');
}

/**
 * @param {ts.Node} declaration
 * @returns {string[]} one line a member
 */
function linesOf(declaration) {
  if (ts.isModuleDeclaration(declaration) && declaration.body && ts.isModuleBlock(declaration.body)) {
    const body = declaration.body.statements.flatMap(linesOf);
    return [`namespace ${declaration.name.text}`, ...body.map((line) => `  ${line}`)];
  }
  if (ts.isVariableDeclaration(declaration)) return [`const ${textOf(declaration)}`];
  const hasMembers =
    ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration) || ts.isEnumDeclaration(declaration);
  if (!hasMembers) return [textOf(declaration)];
  const members = [...declaration.members].map(textOf);
  const whole = textOf(declaration);
  const head = whole.slice(0, members.length > 0 ? whole.indexOf(` { ${members[0]}`) : -' { }'.length);
  return [head, ...members.filter((member) => !/^(private |#private)/.test(member)).map((member) => `  ${member}`)];
}

const TYPES = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Enum;

/**
 * @param {ts.Symbol} symbol
 * @returns {ts.Declaration[]} those that are ours, less any that its namespace lists
 */
function declarationsOf(symbol) {
  const isNested = (/** @type {ts.Node} */ node) =>
    ts.findAncestor(node.parent, (outer) => ts.isModuleDeclaration(outer) && ts.isIdentifier(outer.name));
  return (symbol.declarations ?? []).filter(
    (node) => node.getSourceFile().fileName.startsWith(withSlashes(typesFolder)) && !isNested(node),
  );
}

/** @returns {string} */
export function describeApi() {
  const fileOf = (/** @type {string} */ source) => join(typesFolder, `${source}.d.ts`);
  const files = entryPoints.map(([, source]) => fileOf(source));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (/** @type {ts.Symbol} */ symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const sections = entryPoints.map(([name, source]) => {
    const file = program.getSourceFile(fileOf(source));
    const module = file && checker.getSymbolAtLocation(file);
    if (module === undefined) throw new Error('the types are not built; run `npm run build`');
    return { title: name === 'index' ? 'wxts' : `wxts/${name}`, symbols: checker.getExportsOfModule(module) };
  });

  const exported = new Set(sections.flatMap(({ symbols }) => symbols.map(resolve)));
  const reached = new Set(exported);
  const follow = (/** @type {ts.Node} */ node) => {
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (named && resolve(named).flags & TYPES) reached.add(resolve(named));
    ts.forEachChild(node, follow);
  };
  for (const symbol of reached) for (const node of declarationsOf(symbol)) if (!ts.isSourceFile(node)) follow(node);
  const mentioned = [...reached].filter((symbol) => !exported.has(symbol));
  sections.push({ title: 'Mentioned, but not exported', symbols: mentioned });

  const describe = (/** @type {ts.Symbol} */ symbol) => {
    const target = resolve(symbol);
    const declarations = declarationsOf(target);
    if (declarations.some(ts.isSourceFile)) return [`namespace ${symbol.name}`];
    const alias = target.name === symbol.name ? [] : [`${symbol.name} is ${target.name}:`];
    return [...alias, ...foldKeywordForms(declarations.flatMap(linesOf))];
  };
  const byName = (/** @type {ts.Symbol} */ a, /** @type {ts.Symbol} */ b) =>
    a.name < b.name ? -1 : +(a.name > b.name);
  return [
    '# The public API. `npm run api` writes this file, and a test compares it. +kw: also takes keyword arguments.',
    ...sections.flatMap(({ title, symbols }) => ['', `## ${title}`, '', ...symbols.toSorted(byName).flatMap(describe)]),
    '',
  ].join('\n');
}
