/** What console.log shows of an object whose state is in C++. */
import { eventTypeName } from '../runtime/binder.js';
import { extend } from '../runtime/classes.js';
import { handles, IsAlive, Wrapper } from '../runtime/wrapper.js';

const custom = Symbol.for('nodejs.util.inspect.custom');

/** The cheap, harmless getters of each class and its subclasses. A subclass may lack some. */
const getters = new Map(
  Object.entries({
    Window: 'GetId GetName GetLabel GetRect IsShown',
    Event: 'GetEventType GetId GetInt GetString GetKeyCode GetPosition GetSize GetEventObject',
    MediaCtrl: 'GetState Tell Length',
    Sizer: 'GetItemCount',
    Menu: 'GetTitle GetMenuItemCount',
    MenuItem: 'GetId GetItemLabel',
    Timer: 'GetId GetInterval IsRunning',
    Bitmap: 'GetSize',
    Image: 'GetSize',
    Font: 'GetFaceName GetPointSize',
    Pen: 'GetColour GetWidth',
    Brush: 'GetColour',
  }),
);

function stateOf(wrapper: Wrapper): [string, unknown][] {
  const names: string[] = [];
  for (let type: unknown = wrapper.constructor; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    names.unshift(...(getters.get(type.name)?.split(' ') ?? []));
  }
  return names.flatMap((name): [string, unknown][] => {
    try {
      const value = (wrapper as unknown as Record<string, (() => unknown) | undefined>)[name]?.();
      if (value === undefined || value === '') return [];
      return [[name.replace(/^(Get|Is)/, ''), name === 'GetEventType' ? (eventTypeName(value) ?? value) : value]];
    } catch {
      // An invalid bitmap or font refuses to answer, which must not break a log line.
      return [];
    }
  });
}

/** Node finds cycles by identity, so each wrapper keeps the one object that is shown in its place. */
const shownObjects = new WeakMap<Wrapper, object>();

function inspect(this: Wrapper): unknown {
  if (!IsAlive(this)) return `${this.constructor.name} <destroyed>`;
  if (handles.get(this) < 0) return `${this.constructor.name} <awaiting Create>`;
  const prototype = Object.getPrototypeOf(this) as object;
  const shownObject =
    shownObjects.get(this) ?? (Object.create(prototype, { [custom]: { value: undefined } }) as object);
  shownObjects.set(this, shownObject);
  for (const key of Object.keys(shownObject)) Reflect.deleteProperty(shownObject, key);
  for (const [key, value] of [...stateOf(this), ...Object.entries(this)]) {
    Object.defineProperty(shownObject, key, { value, enumerable: true, configurable: true });
  }
  return shownObject;
}

extend<Wrapper & { [custom]?: unknown }>(Wrapper, { [custom]: inspect });
