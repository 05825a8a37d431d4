// The runtime's own tests on each release of Node that users have, with async hooks on.
import { dirname } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { Project } from '../package/project.js';

const name = `node-linux-${process.arch}`;
const hooks = new URL('async-hooks.js', import.meta.url);

for (const version of ['20.20.2', '22.24.0', '24.24.0']) {
  test(`the runtime's tests pass on Node ${version}`, async (t) => {
    const other = Project.empty(t);
    await other.run(['npm', 'install', '--ignore-scripts', `${name}@${version}`]);
    const node = other.path(`node_modules/${name}/bin/node`);
    const output = await new Project(t, root).run(
      [node, 'node_modules/.bin/ava', '--no-color', 'test/runtime/*.test.js'],
      {
        NODE_OPTIONS: `--import=${hooks.href}`,
        PATH: `${dirname(node)}:${process.env.PATH}`,
      },
    );
    t.regex(output, /^ {2}\d+ tests passed$/m);
  });
}
