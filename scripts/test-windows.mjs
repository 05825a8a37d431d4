// `npm run test:windows [-- FILE... and ava's options]`: sets up, builds, and runs the tests in node.exe: under Wine, or on
// the Windows that this is. With `--no-build` it takes the addons and dist/ as they are.
import { isWindows, main, root, run } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { testingUnderWine } from './system-packages.mjs';
import { installTools, requireAddons } from './windows/tests/desktop.mjs';
import { bundleWorker, startDesktopLane, startWineLane } from './windows/tests/lanes.mjs';
import { runAva } from './windows/tests/run-ava.mjs';
import { summarise } from './windows/tests/summary.mjs';

const given = process.argv.slice(2);
const builds = !given.includes('--no-build');

/** @returns {Promise<void>} */
async function prepareWine() {
  await setUp(testingUnderWine);
  if (builds) {
    run(process.execPath, ['scripts/build-windows.mjs']);
    run(process.execPath, ['scripts/build.mjs', 'types']);
  }
  await bundleWorker();
}

/** @returns {Promise<void>} */
async function prepareDesktop() {
  await setUp([]);
  if (builds) {
    requireAddons();
    run(process.execPath, ['scripts/build.mjs', 'js', 'types']);
  }
  installTools();
  console.log(
    'The tests move the pointer, press keys and use the clipboard. Leave the desktop to them until they end.',
  );
}

await main(async () => {
  process.chdir(root);
  await (isWindows ? prepareDesktop() : prepareWine());
  const args = given.filter((argument) => argument !== '--no-build');
  const outcomes = await runAva(args, isWindows ? startDesktopLane : startWineLane);
  console.log(`\n${summarise(outcomes)}`);
  if (outcomes.some(({ failures }) => failures.length > 0)) process.exitCode = 1;
});
