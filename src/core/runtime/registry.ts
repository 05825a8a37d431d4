/** The generated classes by name, and the wrappers of objects that come from C++. */
import { addon } from './addon.js';
import { noteSweepDue } from './collection.js';
import { DeferredPrototype } from './deferred.js';
import { beginLoan, findLentEvent, type Loan } from './lent-events.js';
import { isScopeOpen, joinScope } from './scope.js';
import { stream } from './stream.js';
import { BLANK, handles, Wrapper } from './wrapper.js';

export interface WrapperClass {
  readonly prototype: Wrapper;
  readonly name: string;
}

/** What the emitter knows of a class; see swig/typescript/emit-class.ts. */
export interface ClassDetails {
  readonly headless?: boolean;
  /** Only its constructor without arguments needs no App. */
  readonly headlessWhenEmpty?: boolean;
  readonly scoped?: boolean;
  readonly ownedByWx?: boolean;
  /** Its constructor without arguments leaves the window to be made by Create(). */
  readonly twoStep?: boolean;
  readonly constructors: readonly string[];
  readonly virtuals: readonly (readonly [
    slot: number,
    name: string,
    signature: string,
    isPure: boolean,
    isScope?: true,
  ])[];
}

export interface ClassRecord {
  readonly name: string;
  readonly type: WrapperClass;
  details(): ClassDetails;
}

const byName = new Map<string, ClassRecord>();
const byId: (ClassRecord | undefined)[] = [];

export function register(record: ClassRecord): void {
  const { name, type } = record;
  byName.set(name, record);
  // Bundling renames classes.
  if (type.name !== name) Object.defineProperty(type, 'name', { value: name });
}

export function findClass(name: string): ClassRecord | undefined {
  return byName.get(name);
}

export function classNamed(name: string): ClassRecord {
  const record = byName.get(name);
  if (record === undefined) throw new Error(`the class ${name} is not loaded`);
  return record;
}

export function isGenerated(type: unknown): type is WrapperClass {
  return typeof type === 'function' && byName.get(type.name)?.type === (type as unknown);
}

/** The class itself if it is a generated one, or else the nearest of its bases that is. */
export function generatedClassOf(type: object): ClassRecord {
  for (let base: unknown = type; typeof base === 'function'; base = Object.getPrototypeOf(base)) {
    if (isGenerated(base)) return classNamed(base.name);
  }
  throw new TypeError('the class does not extend one of wx');
}

function classWithId(id: number): ClassRecord {
  const record = classNamed(addon.className(id));
  DeferredPrototype.complete(record.type.prototype);
  return record;
}

export function blankOf(type: WrapperClass): Wrapper {
  // Generated classes have no constructors or fields, and going through each of their bases costs time.
  return Reflect.construct(Wrapper, [BLANK], type as unknown as new () => Wrapper) as Wrapper;
}

export function attach(wrapper: Wrapper, handle: number): void {
  handles.set(wrapper, handle);
  if (addon.attach(handle, wrapper)) noteSweepDue();
}

/** Reads what Call::WriteEntry wrote. */
export function takeObject(): Wrapper | null {
  const handle = stream.take();
  if (handle === 0) return null;
  let id = stream.take();
  if (id < 0) {
    const known = addon.wrapperOf(handle);
    if (known !== undefined) return known as Wrapper;
    id = -1 - id;
  } else {
    const lent = findLentEvent(handle);
    if (lent !== undefined) return lent;
  }
  const record = (byId[id] ??= classWithId(id));
  const wrapper = blankOf(record.type);
  attach(wrapper, handle);
  if (isScopeOpen() && record.details().scoped) joinScope(wrapper);
  return wrapper;
}

/** The same for an event that wx lends to its first handlers. The caller ends the loan. */
export function takeLentEvent(batch: object): Loan {
  const handle = stream.take();
  const id = stream.take();
  return beginLoan(blankOf((byId[id] ??= classWithId(id)).type), handle, batch);
}
