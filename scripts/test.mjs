// `npm test`: sets up, builds, checks, and runs the quick tests. `npm test -- FILE...` builds, and runs only those.
// `npm run test:all` adds the slow tests and `npm run test:windows`, and with `-- --only-slow` runs just those.
// `--no-windows` leaves out the last.
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { buildAddon } from './lib/addon.mjs';
import { filesIn } from './lib/files.mjs';
import { main, run, runWatched } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { developing } from './system-packages.mjs';

/** Whatever installs packages or compiles, grows with the size of the API, or plays media at length. */
const slowTests =
  /^test\/(package\/|hosts\/|safety\/sweep\.|media\/(playbin-(formats|live)|conformance-features)\.|samples\/mpv-conformance\.)/;

/** These compile on every core, so they give way to the tests that play media beside them. */
const installTests = /^test\/package\/(git|new-module|setup|tarball)\./;

const given = process.argv.slice(2);
const avaArguments = given.filter((argument) => !['--all', '--only-slow', '--no-windows'].includes(argument));
const runsQuick = !given.includes('--only-slow');
const runsSlow = given.includes('--all');
const counts = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const failedSteps = [];

/**
 * @param {string} title
 * @param {() => unknown} job
 * @returns {Promise<boolean>} whether it succeeded
 */
async function step(title, job) {
  console.log(`\n== ${title} (at ${Math.round(process.uptime())} s)`);
  await main(async () => {
    failedSteps.push(title);
    await job();
    failedSteps.pop();
  });
  return !failedSteps.includes(title);
}

/**
 * @param {string[]} args
 * @param {number} [niceness]
 * @returns {Promise<void>}
 */
async function runAva(args, niceness = 0) {
  let output = '';
  const colour = process.stdout.isTTY ? ['--color'] : [];
  const command = ['-n', String(niceness), 'npx', '--no', '--', 'ava', ...colour, ...args];
  const succeeded = await runWatched('nice', command, (text) => (output += text));
  const [progress = '', ...rest] = stripVTControlCharacters(output).split(/^ {2}─$/m);
  // ava's summary leaves out the passes once a test has failed.
  counts.passed += progress.match(/^ {2}[✔√] /gm)?.length ?? 0;
  const failedBefore = counts.failed;
  for (const [, count, what = ''] of (rest.at(-1) ?? '').matchAll(
    /^ {2}(\d+) ((?:test|hook|uncaught|unhandled).*)$/gm,
  )) {
    if (!/passed/.test(what)) counts[/skipped|todo/.test(what) ? 'skipped' : 'failed'] += Number(count);
  }
  // A test file that crashes may leave no failed test behind.
  if (!succeeded && counts.failed === failedBefore) throw new Error('ava failed');
}

/**
 * ava runs a file's tests one by one only if it also runs the files so. They mostly wait for events, so several copies
 * of it share them.
 * @param {string[]} files
 * @returns {Promise<void>}
 */
async function runSideBySide(files) {
  const [installing, others] = [
    files.filter((file) => installTests.test(file)),
    files.filter((file) => !installTests.test(file)),
  ];
  const length = Math.min(availableParallelism() + (installing.length > 0 ? 0 : 1), 6);
  const runs = Array.from({ length }, (_, share) => runAva(others.filter((_, i) => i % length === share)));
  if (installing.length > 0) runs.push(runAva(installing, 10));
  const failed = (await Promise.allSettled(runs)).find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
}

/** @returns {Promise<void>} */
async function runOnWindows() {
  let output = '';
  const succeeded = await runWatched(process.execPath, ['scripts/test-windows.mjs'], (text) => (output += text));
  const [, passed = 0, failed = 0, skipped = 0] =
    /^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?\n$/m.exec(output) ?? [];
  counts.passed += Number(passed);
  counts.failed += Number(failed);
  counts.skipped += Number(skipped);
  if (!succeeded && Number(failed) === 0) throw new Error('The tests could not be run under Wine.');
}

/** @returns {Promise<void>} */
async function testAll() {
  if (!(await step('Set-up', () => setUp(developing)))) return;
  const { buildJavaScript, buildTypes } = await import('./lib/typescript.mjs');
  const { checks } = await import('./lib/style.mjs');
  const isWholeSuite = avaArguments.length === 0 && runsQuick;
  if (isWholeSuite) await step('generated/ is fresh', () => run('npm', ['run', '-s', 'generate', '--', '--check']));
  if (!(await step('Build the addon', () => buildAddon({ warningsAreErrors: true })))) return;
  if (!(await step('Build the JavaScript', buildJavaScript))) return;
  await step('Build the types', buildTypes);
  for (const [tool = '', ...args] of isWholeSuite ? checks : []) {
    await step(tool, () => run('npx', ['--no', '--', tool, ...args]));
  }
  if (avaArguments.length > 0) {
    await step('Tests', () => runAva(avaArguments));
    return;
  }
  const files = filesIn('test', /\.test\.js$/).sort();
  const [quick, slow] = [files.filter((file) => !slowTests.test(file)), files.filter((file) => slowTests.test(file))];
  if (runsQuick) await step('Quick tests', () => runSideBySide(quick));
  if (runsSlow) await step('Slow tests', () => runSideBySide(slow));
  if (runsSlow && !given.includes('--no-windows')) await step('Tests under Wine', runOnWindows);
}

await testAll();
const failed = counts.failed + failedSteps.length;
if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(`\n${counts.passed} passed, ${failed} failed${counts.skipped > 0 ? `, ${counts.skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
