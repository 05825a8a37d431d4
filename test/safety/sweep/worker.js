// Makes the sweep's calls: `node worker.js PLAN FIRST NOTES`. It notes each in that file first, so that a crash is pinned on it.
import { openSync, readFileSync, writeSync } from 'node:fs';
import { inspect } from 'node:util';
import * as wx from 'wxts';
import { withObjectsOf } from './lenders.js';
import { isOutward, outwardClasses } from './recipes.js';
import { scopeOf, Specimens } from './specimens.js';
import { oddValues, wronglyTyped } from './values.js';

const { model, jobs, withoutApp } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const classes = new Map(model.classes.map((type) => [type.name, type]));

class QuietApp extends wx.App {
  OnError() {}
}
const app = withoutApp ? undefined : new QuietApp();
const specimens = new Specimens(model);
let calls = 0;

const notes = openSync(process.argv[4], 'w');
const note = (record) => writeSync(notes, `${JSON.stringify(record)}\n`);
const show = (value) =>
  value?.[Symbol.dispose]
    ? `${wx.IsAlive(value) ? '' : 'dead '}${value.constructor.name}`
    : inspect(value, { maxStringLength: 12, maxArrayLength: 4, breakLength: Infinity });

/** A call may return or throw an Error. `refused` ones must not reach C++, and are too many to note. */
function tryCall(call, args, { refused = false } = {}) {
  if (!refused) note({ args: args.map(show).join(', ') });
  calls++;
  try {
    const result = call(args);
    if (result instanceof Promise) result.catch(() => {});
    if (!refused) specimens.layOut();
  } catch (error) {
    if (!(error instanceof Error)) note({ fault: `threw ${inspect(error)}` });
  }
}

function callWrongly(call, signature) {
  const { parameters } = signature;
  const plausible = specimens.required(signature);
  tryCall(call, Array(parameters.length + 12).fill(Symbol('extra')), { refused: true });
  if (parameters.some(({ codec }) => codec === 'value')) return;
  for (const i of parameters.keys()) {
    for (const value of wronglyTyped.slice(1))
      tryCall(call, Object.assign([...plausible], { [i]: value }), { refused: true });
  }
}

function callOddly(call, signature, self) {
  const { parameters } = signature;
  const required = () => specimens.required(signature);
  tryCall(call, required());
  tryCall(call, required().slice(0, -1));
  for (const [i, parameter] of parameters.entries()) {
    const values = [
      () => null,
      () => specimens.valueOf(parameter),
      ...oddValues(specimens, parameter.codec, parameter.name, self),
    ];
    for (const make of values) tryCall(call, Object.assign(required(), { [i]: make() }));
  }
}

const leavesProcess = (holder, title) => isOutward(title) || `${title.split('.').at(-1)}Async` in holder;

function sweep(holder, title, signatures, call, self) {
  const staysInside = !leavesProcess(holder, title);
  for (const signature of signatures) {
    if (staysInside) callOddly(call, signature, self);
    if (staysInside || signature.parameters.length > 0) callWrongly(call, signature);
  }
}

function sweepMethod(type, { name, signatures }) {
  const Class = scopeOf(type)[type.name];
  const title = `${type.name}.${name}`;
  if (signatures[0].isStatic) return sweep(Class, title, signatures, (args) => Class[name](...args));
  const method = Class.prototype[name];
  let self = specimens.subject(type.name);
  if (!self) return withoutApp ? undefined : note({ unmade: type.name });
  const onSelf = (args) => {
    if (name === 'Create' && self instanceof wx.Window) return specimens.blank(type.name)?.Create(...args);
    if (!wx.IsAlive(self)) self = specimens.subject(type.name);
    return method.apply(self, args);
  };
  sweep(self, title, signatures, onSelf, self);
  if (leavesProcess(self, title)) return undefined;
  for (const other of [specimens.dead(type.name), specimens.blank(type.name), new wx.SizerFlags(), {}, null]) {
    note({ args: `this = ${show(other)}` });
    tryCall((args) => method.apply(other, args), specimens.required(signatures[0]), { refused: true });
  }
  return undefined;
}

/** Whether C++ is likely to have code of the subclass's own for the method, which deserves the odd arguments again. */
function isImplementedAnew(self, base, name) {
  if (!(self instanceof wx.Window || self instanceof wx.Sizer) || name === 'Create') return false;
  if (base.name === 'Window') return self.constructor === wx.Frame && /Size|Rect|Dimensions|Move/.test(name);
  return !(self instanceof wx.Dialog) && !['Object', 'EvtHandler', 'Control', 'Panel'].includes(base.name);
}

/** A subclass may lack what its base's methods count on, as a native dialog lacks a widget. */
function sweepInherited(type, skipped) {
  let self;
  for (let base = classes.get(type.base); base; base = classes.get(base.base)) {
    for (const { name, signatures } of base.methods) {
      if (!wx.IsAlive(self) || self.IsBeingDeleted?.()) self = specimens.subject(type.name);
      if (!self) return;
      if (signatures[0].isStatic || leavesProcess(self, `${base.name}.${name}`) || skipped.includes(name)) continue;
      note({ method: name });
      const onSelf = (args) => {
        if (!wx.IsAlive(self)) self = specimens.subject(type.name);
        return self[name](...args);
      };
      tryCall(onSelf, specimens.required(signatures[0]));
      if (isImplementedAnew(self, base, name)) for (const signature of signatures) callOddly(onSelf, signature, self);
      // A window that is not created refuses every call.
      const blank = self instanceof wx.Window ? undefined : specimens.blank(type.name);
      if (blank) tryCall((args) => blank[name](...args), specimens.required(signatures[0]));
    }
  }
  note({ method: '' });
}

function run({ kind, owner, name, skipped }) {
  if (outwardClasses.includes(owner)) return undefined;
  const type = classes.get(owner);
  if (kind === 'method')
    return sweepMethod(
      type,
      type.methods.find((method) => method.name === name),
    );
  if (kind === 'inherited') return sweepInherited(type, skipped);
  if (kind === 'constructor') {
    return sweep({}, owner, type.constructors, (args) => specimens.adopt(new (scopeOf(type)[owner])(...args)));
  }
  const entry = model.functions.find((candidate) => candidate.name === name);
  return sweep(scopeOf(entry), name, entry.signatures, (args) => scopeOf(entry)[name](...args));
}

/** One turn of the loop for layout and painting, and then for deletions. */
async function settle(what) {
  note({ args: what });
  for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
}

async function collect() {
  globalThis.gc();
  await settle('(collection afterwards)');
}

for (let index = Number(process.argv[3]); index < jobs.length; index++) {
  note({ index });
  // wx's own log target would show each complaint in a modal dialog.
  wx.Log?.EnableLogging(false);
  withObjectsOf(withoutApp ? '' : jobs[index].owner, specimens, () => run(jobs[index]));
  app?.ResumeProcessingOfPendingEvents();
  await settle('(the loop afterwards)');
  specimens.clear();
  await settle('(disposal afterwards)');
  // What a class's calls have left to the collector goes now, and not at some moment that differs between runs.
  if (jobs[index].owner !== jobs[index + 1]?.owner) await collect();
  note({ calls });
  calls = 0;
}
note({ index: jobs.length });
process.exit(0);
