/** Completes SWIG's wrappers with what registers them. */
import type { Api } from './api.js';
import { ConstantTable } from './constants.js';
import { madeClass } from './emit-overrides.js';
import { byName, type Class, type InterfaceFile, type Overload } from './model.js';

/** Each wrapper under the name that src/core/runtime/link.ts asks for. */
function wrapperTable(file: InterfaceFile): string[] {
  const entries = (prefix: string, overloads: readonly Overload[]): string[] =>
    [...byName(overloads)].flatMap(([name, group]) =>
      group.map((overload, index) => `  {"${prefix}${name}#${index}", ${overload.wrapper}},`),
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
  const base = api.baseOf(type);
  const sources = type.features['accepts']?.split(/\s+/);
  return [
    `  DescribeClass<${type.cppName}${base ? `, ${base.cppName}` : ''}>("${type.name}");`,
    ...(api.inherited(type, 'value') === undefined ? [] : [`  DescribeValue<${type.cppName}>();`]),
    ...(sources ? [`  DescribeConversions<${[type.cppName, ...sources].join(', ')}>();`] : []),
  ];
}

/** Moves each %check from the end of its wrapper to just after the last argument is read. */
function withChecksFirst(code: string): string {
  return code.replace(/^static void _wrap_[^]*?^}$/gm, (wrapper) => {
    const checks: string[] = [];
    const rest = wrapper.replace(/\s*BEGIN_CHECK([^]*?)END_CHECK/g, (_, check: string) => {
      checks.push(`\n  ${check.replace(/\s+/g, ' ').trim()}`);
      return '';
    });
    return rest.replace(/^[^]*(?:args\.Next\(\)|args\.ReadSelf).*/, (reading) => reading + checks.join(''));
  });
}

/** Has `new wxButton(` make the forwarding subclass, which is defined before the first constructor that needs it. */
function withForwardingSubclasses(api: Api, file: InterfaceFile): string {
  let code = withChecksFirst(file.wrapperCode);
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

export function emitCpp(api: Api, file: InterfaceFile): string {
  const { numbers, strings } = new ConstantTable(file);
  const checks = file.constants
    .filter(({ type }) => type.name === 'StringEnum')
    .map(({ cppName, value }) => `static_assert(std::wstring_view(${cppName}) == L"${value}");`);
  return [
    '// prelude.h comes first, precompiled.',
    withForwardingSubclasses(api, file),
    '',
    ...checks,
    'static const NamedWrapper wrappers[] = {',
    ...wrapperTable(file),
    '  {nullptr, nullptr},',
    '};',
    '',
    'WXTS_AT_START_UP static void DescribeClasses() {',
    ...file.classes.flatMap((type) => description(api, type)),
    '}',
    '',
    'WXTS_AT_START_UP static void ListConstants(ConstantList &list) {',
    `  list.numbers = {${numbers.map((value) => `\n    ConstantValue(${value}),`).join('')}};`,
    `  list.strings = {${strings.map((value) => `\n    wxString(${value}),`).join('')}};`,
    '}',
    '',
    `static const WrapperFile file("${file.name}", wrappers, DescribeClasses, ListConstants);`,
    '',
  ].join('\n');
}
