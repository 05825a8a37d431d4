// `npm test`: sets up, builds, checks and tests everything. `npm test -- FILE...` builds, and runs only those tests.
import { stripVTControlCharacters } from 'node:util';
import { buildAddon } from './lib/addon.mjs';
import { main, run, runWatched } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { developing } from './system-packages.mjs';

const avaArguments = process.argv.slice(2);
const counts = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const failedSteps = [];

/**
 * @param {string} title
 * @param {() => unknown} job
 * @returns {Promise<boolean>} whether it succeeded
 */
async function step(title, job) {
  console.log(`\n== ${title}`);
  await main(async () => {
    failedSteps.push(title);
    await job();
    failedSteps.pop();
  });
  return !failedSteps.includes(title);
}

/** @returns {Promise<void>} */
async function runAva() {
  let output = '';
  const colour = process.stdout.isTTY ? ['--color'] : [];
  const succeeded = await runWatched(
    'npx',
    ['--no', '--', 'ava', ...colour, ...avaArguments],
    (text) => (output += text),
  );
  const summary =
    stripVTControlCharacters(output)
      .split(/^ {2}─$/m)
      .at(-1) ?? '';
  for (const [, count, what = ''] of summary.matchAll(/^ {2}(\d+) ((?:test|hook|uncaught|unhandled).*)$/gm)) {
    counts[/passed/.test(what) ? 'passed' : /skipped|todo/.test(what) ? 'skipped' : 'failed'] += Number(count);
  }
  // A test file that crashes may leave no failed test behind.
  if (!succeeded && counts.failed === 0) throw new Error('ava failed');
}

/** @returns {Promise<void>} */
async function testAll() {
  if (!(await step('Set-up', () => setUp(developing)))) return;
  const { buildJavaScript, buildTypes } = await import('./lib/typescript.mjs');
  const { checks } = await import('./lib/style.mjs');
  const isWholeSuite = avaArguments.length === 0;
  if (isWholeSuite) await step('generated/ is fresh', () => run('npm', ['run', '-s', 'generate', '--', '--check']));
  if (!(await step('Build the addon', () => buildAddon({ warningsAreErrors: true })))) return;
  if (!(await step('Build the JavaScript', buildJavaScript))) return;
  await step('Build the types', buildTypes);
  for (const [tool = '', ...args] of isWholeSuite ? checks : []) {
    await step(tool, () => run('npx', ['--no', '--', tool, ...args]));
  }
  await step('Tests', runAva);
}

await testAll();
const failed = counts.failed + failedSteps.length;
if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(`\n${counts.passed} passed, ${failed} failed${counts.skipped > 0 ? `, ${counts.skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
