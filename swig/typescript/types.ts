/** Pairs each C++ type with its codec in src/core/runtime/codecs.ts and with its TypeScript types. */
import type { Api } from './api.js';
import { isOutput, markedType } from './cpp-type.js';
import type { CppType, Overload, Parameter } from './model.js';

export interface ScriptType {
  readonly codec: string;
  /** What the script may pass. */
  readonly accepted: string;
  /** What the script gets. */
  readonly given: string;
}

const plain = (codec: string, type: string): ScriptType => ({ codec, accepted: type, given: type });
const geometry = (name: string): ScriptType => ({
  codec: name,
  accepted: `rt.${name}Like | rt.NumberArray`,
  given: `rt.${name}`,
});

const builtIn = new Map<string, ScriptType>();
function define(type: ScriptType, ...cppNames: string[]): void {
  for (const name of cppNames) builtIn.set(name, type);
}
define(plain('void', 'void'), 'void');
define({ codec: 'bool', accepted: 'boolean | 0 | 1', given: 'boolean' }, 'bool');
define(plain('byte', 'number'), 'unsigned char', 'wxByte', 'wxUint8');
define(plain('short', 'number'), 'short');
define(plain('ushort', 'number'), 'unsigned short', 'wxUint16');
define(plain('int', 'number'), 'int', 'wxInt32', 'wxCoord', 'wxWindowID', 'wxEventType');
define(plain('uint', 'number'), 'unsigned int', 'wxUint32', 'wxChar');
define(plain('long', 'number'), 'long', 'long long', 'wxFileOffset', 'wxLongLong', 'wxIntPtr', 'time_t');
define(plain('ulong', 'number'), 'unsigned long', 'size_t', 'wxUIntPtr');
define(plain('float', 'number'), 'float');
define(plain('double', 'number'), 'double', 'wxDouble');
define(plain('string', 'string'), 'wxString', 'wxArtID', 'wxArtClient');
define(plain('anyString', 'string'), 'AnyString');
define(plain('bytes', 'Uint8Array'), 'Bytes', 'BorrowedBytes', 'ByteVector', 'WritableBytes');
define({ codec: 'byteList', accepted: 'Uint8Array | readonly number[]', given: 'Uint8Array' }, 'ByteList');
define(plain('label', 'string | number'), 'ButtonLabel');
define(plain('value', 'unknown'), 'Value');
define(plain('variant', 'unknown'), 'wxVariant', 'wxAny');
for (const name of ['Point', 'RealPoint', 'Size', 'Rect', 'GBPosition', 'GBSpan', 'Position', 'Colour'])
  define(geometry(name), `wx${name}`);
for (const name of ['Point2D', 'Rect2D']) define(geometry(name), `wx${name}Double`);

const neverNull = ['Existing', 'Adopted', 'Owned', 'Kept', 'Blank'];
const mayBeNull = ['Nullable', 'AdoptedOrNull', 'OwnedOrNull', 'KeptOrNull', 'Unverified', 'BlankOrNull'];

/** Whether the type is one of the markers that stand for a pointer. */
export function isPointerMarker(type: CppType): boolean {
  return neverNull.includes(type.name) || mayBeNull.includes(type.name);
}

function orNull({ codec, accepted, given }: ScriptType): ScriptType {
  return { codec: `${codec}?`, accepted: `${accepted} | null`, given: `${given} | null` };
}

function evenUncreated(type: ScriptType): ScriptType {
  return { ...type, codec: `${type.codec}!` };
}

function listOf({ codec, accepted, given }: ScriptType): ScriptType {
  return { codec: `${codec}*`, accepted: `readonly (${accepted})[]`, given: `(${given})[]` };
}

function tupleOf(items: readonly ScriptType[]): ScriptType {
  return {
    codec: `[${items.map((item) => item.codec).join(',')}]`,
    accepted: `readonly [${items.map((item) => item.accepted).join(', ')}]`,
    given: `[${items.map((item) => item.given).join(', ')}]`,
  };
}

define(listOf(plain('string', 'string')), 'wxArrayString');
define(listOf(plain('int', 'number')), 'wxArrayInt');

function classType(api: Api, cppName: string): ScriptType {
  const type = api.getClass(cppName);
  const names = [type, ...(type.features['accepts']?.split(/\s+/).map((name) => api.getClass(name)) ?? [])].map(
    ({ name }) => name,
  );
  return { codec: names.join('|'), accepted: names.map((name) => `wx.${name}`).join(' | '), given: `wx.${type.name}` };
}

function scriptType(api: Api, type: CppType, pointerMayBeNull: boolean): ScriptType {
  const inner = (item: CppType): ScriptType => scriptType(api, item, pointerMayBeNull);
  if (type.indirection === '*') return pointerMayBeNull ? orNull(classType(api, type.name)) : classType(api, type.name);
  if (type.name === 'Blank') return evenUncreated(classType(api, markedType(type).name));
  if (type.name === 'BlankOrNull') return orNull(evenUncreated(classType(api, markedType(type).name)));
  if (neverNull.includes(type.name)) return classType(api, markedType(type).name);
  if (mayBeNull.includes(type.name)) return orNull(classType(api, markedType(type).name));
  if (isOutput(type)) return inner(markedType(type));
  if (type.name === 'std::vector') return listOf(inner(markedType(type)));
  if (type.name === 'std::optional' || type.name === 'Optional') return orNull(inner(markedType(type)));
  if (type.name === 'std::tuple') return tupleOf(type.templateArguments.map(inner));
  const enumName = api.findEnum(type.name);
  return enumName === undefined
    ? (builtIn.get(type.name) ?? classType(api, type.name))
    : plain('int', `wx.${enumName}`);
}

export function parameterType(api: Api, { type, defaultValue }: Parameter): ScriptType {
  return scriptType(api, type, /^(NULL|nullptr|0)$/.test(defaultValue ?? ''));
}

/** The parameters that the script passes. */
export function inputsOf(overload: Overload): Parameter[] {
  return overload.parameters.filter(({ type }) => !isOutput(type));
}

/** The result, joined in a tuple by the output parameters. */
export function resultType(api: Api, overload: Overload): ScriptType {
  const outputs = overload.parameters.map(({ type }) => type).filter(isOutput);
  const parts = [overload.result, ...outputs]
    .map((type) => scriptType(api, type, true))
    .filter(({ codec }) => codec !== 'void');
  return parts.length > 1 ? tupleOf(parts) : (parts[0] ?? plain('void', 'void'));
}

/** The overload as src/core/runtime/signature.ts reads it: `result name:codec optional=codec`. */
export function signatureOf(api: Api, overload: Overload): string {
  const parameters = inputsOf(overload).map((parameter) => {
    if (parameter.name === '') throw new Error(`a parameter of ${overload.cppName} has no name`);
    return `${parameter.name}${parameter.defaultValue === undefined ? ':' : '='}${parameterType(api, parameter).codec}`;
  });
  return [resultType(api, overload).codec, ...parameters].join(' ');
}
