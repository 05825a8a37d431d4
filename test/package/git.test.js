// An install from a git URL, which compiles the whole addon.
// Skipped on Windows: it compiles the addon where it is installed, which only Linux does.
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { addonSuffix, modules } from '../../scripts/lib/modules.mjs';
import { forbid, Project, systemTools, which } from './project.js';

async function commitWorkingTree(t) {
  const repository = await Project.ofWorkingTree(t);
  await repository.run(['git', 'init', '--quiet']);
  await repository.run(['git', 'add', '.']);
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap((one) => [
    '-c',
    one,
  ]);
  await repository.run(['git', ...settings, 'commit', '--quiet', '--message=Test']);
  return `git+${pathToFileURL(repository.folder)}`;
}

test('it builds from source against WX_CONFIG, with progress and no SWIG, and plays a video', async (t) => {
  const url = await commitWorkingTree(t);
  const project = Project.empty(t);
  const forbidden = forbid(...systemTools, 'wx-config');
  const WX_CONFIG = process.env.WX_CONFIG || which('wx-config');
  const output = await project.run(['npm', 'install', '--foreground-scripts', url], {
    PATH: forbidden.PATH,
    WX_CONFIG,
  });

  t.regex(output, /^\[\d+\/\d+\] Building/m);
  t.is(forbidden.tripped(), '');
  const addons = modules.filter(({ hasAddon }) => hasAddon).map(({ name }) => `wxts${addonSuffix(name)}.node`);
  t.deepEqual(readdirSync(project.path('node_modules/wxts/build')).sort(), addons.sort());
  await project.expectToPlay();
});
