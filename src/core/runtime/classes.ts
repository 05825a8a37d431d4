/** Makes the C++ object when the script constructs a generated class, or a subclass of one. */
import { addon, requireWx } from './addon.js';
import { DeferredPrototype } from './deferred.js';
import { areAbsent } from './keywords.js';
import { awaitCreation, Callable } from './link.js';
import { enableOverrides } from './overrides.js';
import { requireRoomInParent } from './parents.js';
import { attach, blankOf, classNamed, generatedClassOf, type ClassDetails, type WrapperClass } from './registry.js';
import { joinScope } from './scope.js';
import { makeOnFirstUse, setConstructor, type Wrapper } from './wrapper.js';

function constructorOf(
  name: string,
  type: WrapperClass,
  details: ClassDetails,
): (self: Wrapper, args: unknown[]) => void {
  if (details.constructors.length === 0) throw new TypeError(`new ${name}: only wx makes objects of this class`);
  DeferredPrototype.complete(type.prototype);
  // The result of a constructor is a bare handle.
  const signatures = details.constructors.map((text) => text.replace('void', 'double'));
  const callable = new Callable(`${name}.constructor`, signatures, {
    static: true,
    headless: details.headless ?? details.headlessWhenEmpty ?? false,
  });
  return (self, args) => {
    if (details.headlessWhenEmpty && !areAbsent(args)) requireWx(`new ${name}`, true);
    if (details.ownedByWx) requireRoomInParent(`new ${name}`, self, args);
    const handle = callable.call(0, args) as number;
    attach(self, handle);
    enableOverrides(self, type, handle);
    if (details.twoStep && areAbsent(args)) awaitCreation(self, name);
    else if (details.ownedByWx) addon.giveToWx(handle);
    if (details.scoped) joinScope(self);
  };
}

const constructors = new WeakMap<object, ReturnType<typeof constructorOf>>();

setConstructor((self, type, args) => {
  let construct = constructors.get(type);
  if (construct === undefined) {
    const record = generatedClassOf(type);
    construct = constructors.get(record.type) ?? constructorOf(record.name, record.type, record.details());
    constructors.set(type, construct).set(record.type, construct);
  }
  construct(self, args);
});

/** A constant such as wx.BLACK_PEN, whose C++ object can exist only once the App does. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the generated declaration states the class
export function stock<T extends Wrapper>(className: string, make: () => unknown): T {
  const wrapper = blankOf(classNamed(className).type);
  makeOnFirstUse(wrapper, make);
  return wrapper as T;
}

/** Adds methods written in TypeScript to a generated class; a `declare module` block gives them their types. */
export function extend<T extends Wrapper>(type: { readonly prototype: T }, members: Partial<T> & ThisType<T>): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(type.prototype, key, { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false });
  }
}
