// The example of docs/testing.md and some harder cases, under each of the usual test runners.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { Project } from '../package/project.js';
import { linuxHost } from '../support/platform.js';
import { runTool } from '../support/tools.js';
import { toJavaScript } from '../support/typescript.js';

const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(join(root, 'docs/testing.md'), 'utf8'));

const harderCases = (fakeTimers) => `
  test('keywords, rejections and fake timers', async () => {
    const { button } = new Counter();
    ${fakeTimers};
    button.Bind(wx.EVT_TIMER, async () => { throw new Error('rejected'); });
    new wx.Timer(button).StartOnce(1);
    await wx.Once(button, wx.EVT_TIMER, { signal: new AbortController().signal });
    await new Promise((resolve) => wx.CallAfter(resolve));
    assert.equal(errors.pop().message, 'rejected');
    assert.throws(() => new wx.Button(button.Parent, { lable: 'x' }), /unknown keyword "lable"/);
  });
  test('using', () => {
    { using clipboard = wx.TheClipboard; assert.ok(clipboard.SetData(new wx.TextDataObject('x'))); }
    assert.ok(!wx.TheClipboard.IsOpened());
  });`;

let folder;

test.before(async (t) => {
  const project = Project.empty(t);
  await project.fetch('jest@30.5.2', 'vitest@4.1.12');
  // Wine 8 makes no junctions, but follows Linux's links.
  if (linuxHost) await runTool('ln', ['--symbolic', root, project.path('node_modules/wxts')]);
  else symlinkSync(root, project.path('node_modules/wxts'), 'junction');
  folder = project.folder;
});

/** Writes three files of the same four tests, and gives their names. */
function writeTests(project, name, { imports, fakeTimers, format = 'esm' }) {
  const source = example.replace(/^import .* from 'node:test';$/m, imports);
  const code = toJavaScript(source + harderCases(fakeTimers), { format, target: 'node20' });
  const files = [1, 2, 3].map((number) => `${name}-${number}.test.${format === 'esm' ? 'js' : 'cjs'}`);
  project.write(Object.fromEntries(files.map((file) => [file, code])));
  return files;
}

const jest = { imports: "import { afterEach, jest, test } from '@jest/globals';", fakeTimers: 'jest.useFakeTimers()' };
const vitest = { imports: "import { afterEach, test, vi } from 'vitest';", fakeTimers: 'vi.useFakeTimers()' };
const nodeTest = { imports: "import { afterEach, test, mock } from 'node:test';", fakeTimers: 'mock.timers.enable()' };
const runJest = ['node_modules/jest/bin/jest.js', '--runInBand', '--testTimeout=100000', '--runTestsByPath'];
const runVitest = ['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=100000'];

for (const [name, runner, command, passes] of [
  ['node-test', nodeTest, ['--test', '--test-reporter=tap'], /^# pass 12$/m],
  ['jest-commonjs', { ...jest, format: 'cjs' }, runJest, /^Tests: +12 passed, 12 total$/m],
  ['jest-modules', jest, ['--experimental-vm-modules', ...runJest], /^Tests: +12 passed, 12 total$/m],
  ['vitest', vitest, runVitest, /Tests +12 passed \(12\)/],
]) {
  test(`${name} runs several files of tests, and ends by itself`, async (t) => {
    const project = new Project(t, folder);
    const output = await project.run(['node', ...command, ...writeTests(project, name, runner)], { NO_COLOR: '1' });
    t.regex(output, passes);
    t.notRegex(output, /did not exit/);
  });
}
