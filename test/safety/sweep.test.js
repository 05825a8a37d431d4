import anyTest from 'ava';
import { isWindows, isWine } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';
import { planSweep, runSweep } from './sweep/sweep.js';

// Wine's registry and printers are thrown away afterwards.
const isOwnDesktop = isWindows && !isWine;
const test = isOwnDesktop ? skipOnWindows('it needs SWIG, and its calls would change the registry') : anyTest;
const { model, jobs } = isOwnDesktop ? { jobs: [] } : await planSweep();
// In parts, so that the wait for each is short.
const parts = 12;

for (let part = 0; part < parts; part++) {
  const share = jobs.slice(Math.floor((jobs.length * part) / parts), Math.floor((jobs.length * (part + 1)) / parts));
  test(`every call returns or throws, part ${part + 1} of ${parts}`, async (t) => {
    const { calls, faults, unmade } = await runSweep({ model, jobs: share });
    t.deepEqual(faults, []);
    t.deepEqual([...unmade], []);
    t.true(calls > share.length);
  });
}

test('without an App, every call returns or throws, and none needs GTK', async (t) => {
  const { calls, faults } = await runSweep({ model, jobs, withoutApp: true });
  t.deepEqual(faults, []);
  t.true(calls > jobs.length);
});
