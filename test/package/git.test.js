// An install from a git URL, which compiles the whole addon.
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { forbid, Project, systemTools, which } from './project.js';

/** A repository with the checkout's files as they are now, committed or not. */
async function commitWorkingTree(t) {
  const repository = new Project(t, mkdtempSync(join(tmpdir(), 'wxts-git-')));
  t.teardown(() => rmSync(repository.folder, { recursive: true }));
  const listing = await new Project(t, root).run([
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const file of listing.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), repository.path(file));
  }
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
  t.deepEqual(readdirSync(project.path('node_modules/wxts/build')), ['wxts.node']);
  await project.expectToPlay();
});
