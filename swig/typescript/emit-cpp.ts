/** Completes SWIG's wrappers with what registers them. */
import type { Api } from './api.js';
import { ConstantTable } from './constants.js';
import { madeClass } from './emit-overrides.js';
import { byName, type Class, type InterfaceFile, type Overload } from './model.js';
import { featuresOfFile, onlyOnItsPlatforms, statementsElsewhere } from './platforms.js';

/** Each overload under the name that src/core/runtime/link.ts asks for. */
function namedOverloads(file: InterfaceFile): [string, Overload][] {
  const entries = (prefix: string, overloads: readonly Overload[]): [string, Overload][] =>
    [...byName(overloads)].flatMap(([name, group]) =>
      group.map((overload, index): [string, Overload] => [`${prefix}${name}#${index}`, overload]),
    );
  const accessors = (type: Class): Overload[] =>
    type.fields.flatMap(({ getter, setter }) => (setter ? [getter, setter] : [getter]));
  return [
    ...file.classes.flatMap((type) =>
      entries(`${type.name}.`, [...type.constructors, ...type.methods, ...accessors(type)]),
    ),
    ...entries('', file.functions),
  ];
}

function description(api: Api, type: Class): string[] {
  const base = type.features['cpp_base'] ?? api.baseOf(type)?.cppName;
  const sources = type.features['accepts']?.split(/\s+/);
  return [
    `  DescribeClass<${type.cppName}${base ? `, ${base}` : ''}>("${type.name}");`,
    ...(api.inherited(type, 'value') === undefined ? [] : [`  DescribeValue<${type.cppName}>();`]),
    ...(sources ? [`  DescribeConversions<${[type.cppName, ...sources].join(', ')}>();`] : []),
  ];
}

/** The body that %extend or %inline gave a function, if it has one. */
function definitionOf(code: string, name: string): string[] {
  return [...code.matchAll(new RegExp(`^static [^(\\n]*\\b${name}\\(`, 'gm'))].map(({ index }) => {
    let depth = 0;
    for (const token of code.slice(index).matchAll(/\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[(){}]/g)) {
      depth += Number(token[0] === '{' || token[0] === '(') - Number(token[0] === '}' || token[0] === ')');
      if (depth === 0 && token[0] === '}') return code.slice(index, index + token.index + 1);
    }
    throw new Error(`the body of ${name} has no end`);
  });
}

/** Leaves the bodies of platform-only declarations out of the other platforms' builds. */
function withBodiesConfined(code: string, confined: readonly Overload[]): string {
  // SWIG names a body in %extend as it does its wrapper. Those in %inline keep their names, which overloads share.
  const names = new Map(
    confined.flatMap(({ wrapper, cppName, features }) => [
      [wrapper.slice('_wrap_'.length), features] as const,
      ...(wrapper.startsWith(`_wrap_${cppName}__SWIG_`) ? [[cppName, features] as const] : []),
    ]),
  );
  let result = code;
  for (const [name, features] of names) {
    for (const body of definitionOf(code, name))
      result = result.replace(body, () => onlyOnItsPlatforms(features, body));
  }
  return result;
}

/**
 * Moves each %check from the end of its wrapper to just after the last argument is read. On the other platforms, the
 * wrapper of a platform-only declaration is the same up to there.
 */
function withWrappersCompleted(code: string, confined: readonly Overload[]): string {
  return code.replace(/^static void (_wrap_\w+)[^]*?^}$/gm, (wrapper, name: string) => {
    const checks: string[] = [];
    const rest = wrapper.replace(/\s*BEGIN_CHECK([^]*?)END_CHECK/g, (_, check: string) => {
      checks.push(`\n  ${check.replace(/\s+/g, ' ').trim()}`);
      return '';
    });
    const [reading = ''] = /^[^]*(?:args\.Next\(\)|args\.ReadSelf).*|^.*/.exec(rest) ?? [];
    const start = reading + checks.join('');
    const whole = start + rest.slice(reading.length);
    const overload = confined.find((candidate) => candidate.wrapper === name);
    if (overload === undefined) return whole;
    const unused = [...new Set(reading.match(/\barg\d+\b/g))].map((local) => `(void)${local};`);
    const ending = [unused.join(' '), ...statementsElsewhere(overload)].filter(Boolean).map((line) => `\n  ${line}`);
    return onlyOnItsPlatforms(
      overload.features,
      whole,
      `${start.replace(/\n.*[ *]result( = 0 ?)?;$/m, '')}${ending.join('')}\n}`,
    );
  });
}

/** Has `new wxButton(` make the forwarding subclass, which is defined before the first constructor that needs it. */
function withForwardingSubclasses(api: Api, file: InterfaceFile): string {
  let code = file.wrapperCode;
  for (const type of file.classes) {
    const { name, definition } = madeClass(api, type);
    const creation = new RegExp(`\\bnew ${type.cppName}\\(`, 'g');
    const first = code.search(creation);
    if (first < 0) continue;
    const before = code.lastIndexOf('\nstatic ', first) + 1;
    const wrapped = definition && `namespace {\n${definition}\n}\n`;
    code = code.slice(0, before) + wrapped + code.slice(before).replace(creation, `new ${name}(`);
  }
  return code;
}

/** The entries of a list of constants. One that a platform lacks keeps its place there. */
function listed(file: InterfaceFile, values: readonly string[], convert: string, missing: string): string {
  const members = [...file.enums, ...file.classes.flatMap(({ enums }) => enums)].flatMap((each) => each.members);
  const entry = (value: string): string => `    ${convert}(${value}),`;
  const lines = values.map((value) => {
    const { features = {} } =
      members.find(({ cppName }) => cppName === value) ??
      file.constants.find((constant) => constant.value === value || constant.value.split(/\s+/).includes(value)) ??
      {};
    const { elsewhere = missing } = features;
    return `\n${onlyOnItsPlatforms(features, entry(value), entry(elsewhere === 'throws' ? missing : elsewhere))}`;
  });
  return `{${lines.join('')}${lines.at(-1)?.endsWith('#endif') ? '\n  ' : ''}}`;
}

function wrapperTable(entries: readonly (readonly [string, string])[]): string[] {
  return [
    'static const NamedWrapper wrappers[] = {',
    ...entries.map(([name, wrapper]) => `  {"${name}", ${wrapper}},`),
    '  {nullptr, nullptr},',
    '};',
  ];
}

export function emitCpp(api: Api, file: InterfaceFile): string {
  const { numbers, strings } = new ConstantTable(file);
  const checks = file.constants
    .filter(({ type }) => type.name === 'StringEnum')
    .map(({ cppName, value }) => `static_assert(std::wstring_view(${cppName}) == L"${value}");`);
  const named = namedOverloads(file);
  const ofFile = featuresOfFile(file);
  const confined = named
    .map(([, overload]) => overload)
    .filter(({ features }) => features['platforms'] !== undefined && features['platforms'] !== ofFile['platforms']);
  const code = [
    withWrappersCompleted(withBodiesConfined(withForwardingSubclasses(api, file), confined), confined),
    '',
    ...checks,
    ...wrapperTable(named.map(([name, { wrapper }]) => [name, wrapper])),
    '',
    'WXTS_AT_START_UP static void DescribeClasses() {',
    ...file.classes.flatMap((type) => description(api, type)),
    '}',
  ];
  const absent = [
    ...wrapperTable(named.map(([name]) => [name, '[](Call &) { FailOnThisPlatform(); }'])),
    'static void DescribeClasses() {}',
  ];
  return [
    '// prelude.h comes first, precompiled.',
    onlyOnItsPlatforms(ofFile, code.join('\n'), absent.join('\n')),
    '',
    'WXTS_AT_START_UP static void ListConstants(ConstantList &list) {',
    `  list.numbers = ${listed(file, numbers, 'ConstantValue', '0')};`,
    `  list.strings = ${listed(file, strings, 'wxString', '')};`,
    '}',
    '',
    `static const WrapperFile file("${file.name}", wrappers, DescribeClasses, ListConstants);`,
    '',
  ].join('\n');
}
