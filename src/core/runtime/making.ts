/** Makes objects at C++'s request, so that they are like those that a program makes; see src/native/runtime/making.h. */
import { addon, isMainThread, type Maker } from './addon.js';
import { isError } from './errors.js';
import { findClass } from './registry.js';
import { handles, type Wrapper } from './wrapper.js';

/** Keeps the last object from the collector, until C++ has had the time to take hold of it. */
let newest: Wrapper | undefined;

const maker: Maker = {
  make(name, ...args) {
    const type = findClass(name)?.type as (new (...args: unknown[]) => Wrapper) | undefined;
    try {
      newest = type && new type(...args);
      return Math.abs(handles.get(newest));
    } catch (error) {
      return { isRange: error instanceof RangeError, message: isError(error) ? error.message : String(error) };
    }
  },

  setCreated(window, isCreated) {
    const handle = handles.get(window);
    if (isCreated ? handle >= 0 : handle <= 0) return false;
    handles.set(window as Wrapper, -handle);
    return true;
  },
};

/** A module whose C++ makes objects for the script calls this as it loads. */
export function enableMaking(): void {
  if (isMainThread) addon.connectMaker(maker);
}
