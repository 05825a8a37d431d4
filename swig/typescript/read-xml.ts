/** Turns the tree that `swig -xmlout` dumps into the model. */
import { basename } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { parseType } from './cpp-type.js';
import type { Class, Constant, Enum, Features, Field, InterfaceFile, Overload } from './model.js';
import { withPlatformsDocumented } from './platforms.js';

type RawNode = Record<string, RawNode[] | undefined> & { ':@'?: Record<string, string> };

class Node {
  readonly tag: string;
  readonly children: Node[];
  readonly #own: Record<string, string>;
  readonly #attributes = new Map<string, string>();

  constructor(raw: RawNode) {
    this.tag = Object.keys(raw).find((key) => key !== ':@') ?? '';
    this.#own = raw[':@'] ?? {};
    this.children = (raw[this.tag] ?? []).map((child) => new Node(child));
    for (const attribute of this.listed('attribute')) {
      this.#attributes.set(attribute.#own['name'] ?? '', (attribute.#own['value'] ?? '').replaceAll('&#10;', '\n'));
    }
  }

  get(name: string): string | undefined {
    return this.#attributes.get(name) ?? this.#own[name];
  }

  text(name: string): string {
    return this.get(name) ?? '';
  }

  /** What stands in the node's attribute list under a tag. */
  listed(tag: string): Node[] {
    return (
      this.children.find((child) => child.tag === 'attributelist')?.children.filter((child) => child.tag === tag) ?? []
    );
  }

  /** Declarations of one kind, those in %extend blocks too. */
  members(tag: string): Node[] {
    return this.children.flatMap((child) =>
      child.tag === 'extend' || child.tag === 'include' ? child.members(tag) : child.tag === tag ? [child] : [],
    );
  }

  get features(): Features {
    const entries = [...this.#attributes].filter(([name]) => name.startsWith('feature_'));
    const own: Features = Object.fromEntries(entries.map(([name, value]) => [name.slice('feature_'.length), value]));
    // A constructor has nothing to give in place of its object.
    return withPlatformsDocumented(this.tag === 'ctor' && own['platforms'] ? { ...own, elsewhere: 'throws' } : own);
  }
}

/** wxPython's rule: the prefix goes, except from event types. */
function scriptName(cppName: string): string {
  return cppName.replace(/^wx(?!EVT_(?!CATEGORY_))_?(?=[A-Za-z])/, '');
}

function readOverload(node: Node, owner: string | undefined): Overload {
  const symbol = node.text('sym_name');
  const isConstructor = node.tag === 'ctor';
  // The XML's own wrap_name is overwritten for the last overload.
  const stem = isConstructor ? `new_${symbol}` : owner === undefined ? symbol : `${owner}_${symbol}`;
  const declaration = node.text('decl');
  const resultIndirection = /\)\.([pr]\.)$/.exec(declaration)?.[1] ?? '';
  const parameters = node.listed('parmlist').flatMap((list) => list.children);
  return {
    name: isConstructor ? 'constructor' : owner === undefined ? scriptName(symbol) : symbol,
    cppName: node.text('name'),
    wrapper: `_wrap_${stem}${node.get('sym_overloaded') === undefined ? '' : node.text('sym_overname')}`,
    parameters: parameters
      .filter((parameter) => parameter.text('name') !== 'self')
      .map((parameter) => ({
        name: parameter.text('name'),
        type: parseType(parameter.text('type')),
        defaultValue: parameter.get('value'),
      })),
    result: parseType(isConstructor ? 'void' : resultIndirection + node.text('type')),
    isStatic: owner === undefined || node.text('storage') === 'static',
    isConst: declaration.startsWith('q(const).'),
    isVirtual: node.text('storage') === 'virtual' || node.features['overridable'] !== undefined,
    // SWIG notes only the `= 0` of a method that is declared in %extend.
    isPure: node.get('abstract') !== undefined || node.get('value') === '0',
    features: node.features,
  };
}

function readField(node: Node, owner: string): Field {
  const name = node.text('sym_name');
  const type = parseType(node.text('decl') + node.text('type'));
  const accessor = {
    cppName: name,
    isStatic: false,
    isConst: false,
    isVirtual: false,
    isPure: false,
    features: node.features,
  };
  const wrapper = `_wrap_${owner}_${name}`;
  const setter: Overload = {
    ...accessor,
    name: `${name}=`,
    wrapper: `${wrapper}_set`,
    parameters: [{ name: 'value', type, defaultValue: undefined }],
    result: parseType('void'),
  };
  return {
    name,
    getter: { ...accessor, name, wrapper: `${wrapper}_get`, parameters: [], result: type },
    setter: node.features['immutable'] === undefined && !type.isConst ? setter : undefined,
  };
}

function readEnum(node: Node, scope: string): Enum {
  const symbol = node.get('unnamed') === undefined ? node.get('sym_name') : undefined;
  return {
    name: symbol === undefined ? undefined : scriptName(symbol),
    cppName: node.text('name'),
    members: node.members('enumitem').map((item) => ({
      name: scriptName(item.text('name')),
      cppName: scope + item.text('name'),
      doc: item.features['doc'],
      features: item.features,
    })),
    doc: node.features['doc'],
  };
}

function declarations(node: Node, kind: string): Node[] {
  return node.members('cdecl').filter((member) => {
    if (member.get('error') !== undefined || member.get('sym_name') === undefined) {
      throw new Error(`SWIG did not wrap ${member.text('name')}; is it declared twice?`);
    }
    return member.text('kind') === kind;
  });
}

function readClass(node: Node): Class {
  const symbol = node.text('sym_name');
  return {
    name: scriptName(symbol),
    cppName: node.text('name'),
    bases: node.listed('baselist').flatMap((list) => list.children.map((base) => base.text('name'))),
    constructors: node.members('ctor').map((member) => readOverload(member, symbol)),
    methods: declarations(node, 'function').map((member) => readOverload(member, symbol)),
    fields: declarations(node, 'variable').map((member) => readField(member, symbol)),
    enums: node.members('enum').map((member) => readEnum(member, `${node.text('name')}::`)),
    hasVirtualDestructor: node.members('destructor').some((member) => member.text('storage') === 'virtual'),
    features: node.features,
  };
}

function readConstant(node: Node): Constant {
  return {
    name: scriptName(node.text('name')),
    cppName: node.text('name'),
    type: parseType(node.text('type')),
    value: node.features['expression']?.slice(1, -1).trim() ?? node.text('value'),
    features: node.features,
  };
}

export function readInterfaceFile(path: string, xml: string, wrapperCode: string): InterfaceFile {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: { enabled: true, maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
  });
  // The parser refuses "constructor" as a tag, and these attributes are most of the text.
  const trimmed = xml
    .replace(/<attribute name="(tmap|wrap|emit|code)[^\n]*\n/g, '')
    .replace(/<(\/?)constructor\b/g, '<$1ctor');
  const top = new Node({ include: (parser.parse(trimmed) as RawNode[]).flatMap((node) => node['top'] ?? []) });
  const [, , module = '', folder] = path.split('/');
  return {
    name: basename(path, '.i'),
    module,
    isInternal: folder === 'internal',
    path,
    classes: top.members('class').map(readClass),
    functions: declarations(top, 'function').map((member) => readOverload(member, undefined)),
    enums: top.members('enum').map((member) => readEnum(member, '')),
    constants: top.members('constant').map(readConstant),
    wrapperCode,
  };
}
