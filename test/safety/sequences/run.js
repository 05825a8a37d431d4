// `node run.js SEED RUNS`: random sequences of steps on real objects. A crash ends it; the seed repeats it.
import fc from 'fast-check';
import { reportedErrors } from '../../support/gui.js';
import { actions } from './actions.js';
import { isRefusal, World } from './world.js';

const [seed, numRuns] = process.argv.slice(2).map(Number);
const choice = fc.nat(59);
const stepWith = (action, inner) => fc.record({ action, a: choice, b: choice, inner, waits: fc.boolean() });
const anyAction = fc.constantFrom(...Object.keys(actions));
// Handlers are where the danger is, so most steps in them take something away.
const harmfulAction = fc.constantFrom(
  'destroy',
  'destroyChildren',
  'reparent',
  'tabOrder',
  'clear',
  'dispose',
  'setSizer',
  'useTreeItem',
  'useRow',
  'dropPage',
  'useBook',
  'popHandler',
);
const innerStep = stepWith(fc.oneof(anyAction, harmfulAction), fc.constant(null));
const step = stepWith(
  fc.oneof({ arbitrary: anyAction, weight: 5 }, { arbitrary: fc.constantFrom('bind', 'panel'), weight: 1 }),
  innerStep,
);

console.log(`seed ${seed}`);
await fc.assert(
  fc.asyncProperty(fc.array(fc.noBias(step), { minLength: 1, maxLength: 150, size: 'max' }), async (steps) => {
    const world = new World(actions);
    try {
      for (const next of steps) {
        world.perform(next);
        if (next.waits) await new Promise(setImmediate);
        world.check();
      }
    } finally {
      await world.end();
    }
    const unexpected = reportedErrors.splice(0).find((error) => !isRefusal(error));
    if (unexpected) throw unexpected;
  }),
  // Shrinking would take far longer than finding; SHOW_STEPS=1 shows the way to a failure.
  { seed, numRuns, endOnFailure: true },
);
process.exit(0);
