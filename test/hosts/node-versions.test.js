// The runtime's own tests on each release of Node that users have, with async hooks on.
import { delimiter, dirname } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { Project } from '../package/project.js';
import { isWindows } from '../support/platform.js';
import { skipUnderWine } from '../support/skip.js';

const hooks = new URL('async-hooks.js', import.meta.url);

// On Windows, the files about the loop, which rests on each release's libuv. They run as they would on a real desktop.
const [command, success] = isWindows
  ? [
      ['scripts/test-windows.mjs', '--no-build', 'test/runtime/{async-context,events,modal}.test.js'],
      /^[1-9]\d* passed, 0 failed/m,
    ]
  : [['node_modules/.bin/ava', 'test/runtime/*.test.js'], /^ {2}\d+ tests passed$/m];

for (const version of [...(isWindows ? [] : ['20.20.2']), '22.24.0', '24.24.0']) {
  const run = parseInt(version) < 24 ? test : skipUnderWine('from Node 24 on, V8 cannot reserve its tables in Wine 8');
  run(`the runtime's tests pass on Node ${version}`, async (t) => {
    const node = await Project.empty(t).fetchNode(version);
    const output = await new Project(t, root).run([node, ...command, '--no-color'], {
      NODE_OPTIONS: `--import=${hooks.href}`,
      PATH: [dirname(node), process.env.PATH].join(delimiter),
      WXTS_TEST_HOST: '',
    });
    t.regex(output, success);
  });
}
