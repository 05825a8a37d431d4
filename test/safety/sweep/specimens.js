// Makes an object of any class for the sweep to call or to pass.
import * as wx from 'wxts';
import { fill, recipes } from './recipes.js';
import { subclassRecipes } from './subclasses.js';
import { plausibleValue } from './values.js';

function attempt(make) {
  try {
    return make() ?? undefined;
  } catch {
    return undefined;
  }
}

export const scopeOf = ({ group }) => (group === 'core' ? wx : wx[group]);

export class Specimens {
  #classes;
  #making = new Set();
  /** In a sweep without the App, the classes that are not worth another search. */
  #needingApp = new Set();
  /** Objects that belong to the object under test, such as a tree's items, by class. */
  #related = {};
  #made = [];
  #frame;
  #subject;

  constructor(model) {
    this.#classes = new Map(model.classes.map((type) => [type.name, type]));
  }

  /** A shown frame, so that layout and painting meet whatever a call has left behind. */
  get frame() {
    if (wx.GetApp() === null) return null;
    if (!wx.IsAlive(this.#frame) || this.#frame.IsBeingDeleted()) {
      this.#frame = this.adopt(new wx.Frame(null, { size: [200, 200] }));
      this.#frame.Show();
    }
    return this.#frame;
  }

  adopt(object) {
    if (object instanceof wx.Object || object?.[Symbol.dispose]) this.#made.push(object);
    return object;
  }

  /** Has layout meet what a call has left in a sizer, before the next call replaces it. */
  layOut() {
    if (this.#subject instanceof wx.Sizer) attempt(() => this.#subject.Layout());
  }

  /** Disposes of everything made so far. */
  clear() {
    for (const object of this.#made.splice(0).reverse()) attempt(() => object[Symbol.dispose]());
    this.#frame = this.#subject = undefined;
    this.#related = {};
  }

  /** The object whose methods are called, with some content. */
  subject(name) {
    const object = this.make(name);
    this.#subject = object;
    this.#related = (object && attempt(() => fill(object, this))) ?? {};
    return object;
  }

  argument(name) {
    return this.#related[name] ?? this.make(name);
  }

  /** Undefined if there is no way to. */
  make(name) {
    if (this.#making.has(name) || this.#needingApp.has(name)) return undefined;
    this.#making.add(name);
    const object =
      attempt(() => (recipes[name] ?? subclassRecipes[name])?.(this)) ??
      this.#construct(name) ??
      this.#fromSubclass(name) ??
      this.#fromGetter(name);
    this.#making.delete(name);
    if (!object && wx.GetApp() === null) this.#needingApp.add(name);
    return this.adopt(object);
  }

  /** Made with no arguments: a window that is not created yet, or a value that is not IsOk(). */
  blank(name) {
    // A second App would take the place of the first, and a bare hook would answer the dialogs of all later jobs.
    if (name === 'PyApp' || name === 'ModalDialogHook') return undefined;
    const type = this.#classes.get(name);
    return this.adopt(attempt(() => new (scopeOf(type)[name])()));
  }

  dead(name) {
    const object = this.make(name);
    attempt(() => object[Symbol.dispose]());
    return object;
  }

  /** The arguments without defaults. */
  required({ parameters }) {
    return parameters.filter(({ isOptional }) => !isOptional).map((parameter) => this.valueOf(parameter));
  }

  valueOf({ codec, name }) {
    return name === 'parent' && /^(Window|Frame)\??$/.test(codec) ? this.frame : plausibleValue(this, codec, name);
  }

  #construct(name) {
    if (name === 'PyApp') return undefined;
    const type = this.#classes.get(name);
    const fullestFirst = (type?.constructors ?? []).toSorted(
      (a, b) => Math.sign(b.parameters.length) - Math.sign(a.parameters.length),
    );
    for (const signature of fullestFirst) {
      const Class = scopeOf(type)[name];
      // That would be a window that is not created yet.
      if (signature.parameters.length === 0 && Class?.prototype instanceof wx.Window) continue;
      const make = (...keywords) => {
        const args = this.required(signature);
        if (args.length === 0 && signature.parameters[0]?.name === 'parent') args.push(this.frame);
        return new Class(...args, ...keywords);
      };
      // Some controls insist on a label or choices that their signatures leave optional.
      const texts = signature.parameters.filter(({ codec, isOptional }) => isOptional && /^string\*?$/.test(codec));
      const object =
        attempt(make) ?? attempt(() => make(Object.fromEntries(texts.map((text) => [text.name, this.valueOf(text)]))));
      if (object) return object;
    }
    return undefined;
  }

  #fromSubclass(name) {
    for (const type of this.#classes.values()) {
      const object = type.base === name || type.mixins.includes(name) ? this.make(type.name) : undefined;
      if (object) return object;
    }
    return undefined;
  }

  #fromGetter(name) {
    // A fault in one getter would be blamed on every class that needs the App.
    if (wx.GetApp() === null) return undefined;
    for (const type of this.#classes.values()) {
      for (const method of type.methods.filter((candidate) => /^(Get|Create|Add)/.test(candidate.name))) {
        const signature = method.signatures.find(({ result }) => result.replace('?', '') === name);
        const holder = signature && (signature.isStatic ? scopeOf(type)[type.name] : this.make(type.name));
        const object = holder && attempt(() => holder[method.name](...this.required(signature)));
        if (object) return object;
      }
    }
    return undefined;
  }
}
