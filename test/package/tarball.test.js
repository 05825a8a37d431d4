// The tarball from `npm pack`, as a user meets it. Packing writes to the checkout, so only this file does it.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { clip } from '../support/clips.js';
import { forbid, isClipOnScreen, newFolder, pathWithOnly, Project, systemTools, whileRunning } from './project.js';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const prebuilt = `node_modules/wxts/prebuilds/${process.platform}-${process.arch}.node`;
const tarball = join(newFolder(), `wxts-${version}.tgz`);
const tool = (name) => join(root, 'node_modules', '.bin', name);
const wxts = (...args) => ['node_modules/.bin/wxts', ...args];
const importWx = ['node', '--input-type=module', '--eval', "import 'wxts'"];

const forbidden = forbid(...systemTools, 'c++', 'g++', 'cmake', 'ninja', 'wx-config');
let installedFolder;
const installed = (t) => new Project(t, installedFolder);

async function installWithoutScripts(t) {
  const project = Project.empty(t);
  await project.run(['npm', 'install', '--ignore-scripts', tarball]);
  return project;
}

test.before(async (t) => {
  await new Project(t, root).run(['npm', 'pack', '--pack-destination', dirname(tarball)]);
  const project = Project.empty(t);
  await project.run(['npm', 'install', tarball], { PATH: forbidden.PATH, WX_CONFIG: '' });
  installedFolder = project.folder;
});

test('it installs with no compiler, SWIG or package manager, and plays a video', async (t) => {
  const project = installed(t);
  t.is(forbidden.tripped(), '');
  t.deepEqual(
    readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.')),
    ['jschardet', 'node-addon-api', 'wxts'],
  );
  t.false(existsSync(join(root, 'prebuilds')));
  await project.expectToPlay();
});

test('it works where npm runs no install scripts', async (t) => {
  const project = await installWithoutScripts(t);
  await project.expectToPlay();
  t.regex(await project.run(wxts('build'), { WX_CONFIG: '' }), /the addon loads/);
});

test('it works on a newer Node', async (t) => {
  const other = Project.empty(t);
  const name = `node-linux-${process.arch}`;
  await other.run(['npm', 'install', '--ignore-scripts', `${name}@26.10.0`]);
  await installed(t).expectToPlay(other.path(`node_modules/${name}/bin/node`));
});

test('importing without an addon, or with one that does not load, says to run wxts build', async (t) => {
  const project = await installWithoutScripts(t);
  writeFileSync(project.path(prebuilt), 'made for another system');
  t.regex((await project.try(importWx)).output, /Error: the wxts addon does not load \(.+\); run `npx wxts build`/);
  rmSync(project.path(prebuilt));
  t.regex((await project.try(importWx)).output, /Error: the wxts addon is not built; run `npx wxts build`/);
  t.regex((await project.try(wxts('doctor'))).output, /MISSING +The addon\. Run `npx wxts build`/);
});

test('a prebuilt addon that does not load leads to a build, which names the tools it lacks', async (t) => {
  const project = await installWithoutScripts(t);
  writeFileSync(project.path(prebuilt), 'made for another system');
  const managers = forbid('apt-get');
  const PATH = `${managers.folder}:${pathWithOnly('node', 'npm', 'sh')}`;
  const { code, output } = await project.try(['npm', 'rebuild', 'wxts'], { PATH, WX_CONFIG: '', CXX: '' });
  t.not(code, 0);
  t.regex(output, /apt-get install g\+\+ cmake ninja-build pkgconf libwxgtk3\.2-dev .*libwxgtk-media3\.2-dev/);
  t.is(managers.tripped(), '');
});

test('WX_CONFIG sets the prebuilt addon aside, and a wrong one is named', async (t) => {
  const { code, output } = await Project.empty(t).try(['npm', 'install', tarball], { WX_CONFIG: '/no/wx-config' });
  t.not(code, 0);
  t.regex(output, /WX_CONFIG is \/no\/wx-config, which cannot be run/);
});

test('import and require give one copy, at every subpath', async (t) => {
  const project = installed(t).write({
    'both.cjs': `
      require('node:assert').strictEqual(require('wxts/media').MediaCtrl, require('wxts').media.MediaCtrl);
      for (const name of ['wxts', 'wxts/media', 'wxts/adv', 'wxts/testing']) require(name);
      for (const name of ['wxts', 'wxts/media', 'wxts/adv', 'wxts/testing']) {
        import(name).then((module) => {
          const names = Object.keys(module);
          console.log(name, names.length > 0 && names.every((key) => module[key] === require(name)[key]));
        });
      }`,
  });
  const lines = (await project.run(['node', 'both.cjs'])).trim().split('\n').sort();
  t.deepEqual(lines, ['wxts true', 'wxts/adv true', 'wxts/media true', 'wxts/testing true']);
});

test('it runs under tsx, from either kind of module', async (t) => {
  const source = `import * as wx from 'wxts'; new wx.App(); console.log(new wx.Frame(null, { title: 'A' as string }).Title);`;
  const project = (await installWithoutScripts(t)).write({
    'package.json': '{}',
    'app.ts': source,
    'app.mts': source,
    'app.cts': source,
  });
  for (const file of ['app.ts', 'app.mts', 'app.cts']) t.is(await project.run([tool('tsx'), file]), 'A\n');
});

test('source maps lead to sources that are in the package', async (t) => {
  const project = installed(t).write({ 'wrong.js': `import * as wx from 'wxts'; new wx.Size('wide', 1);` });
  const { output } = await project.try(['node', '--enable-source-maps', 'wrong.js']);
  const [, file, line] = /at new Size \((.*\/src\/core\/values\/size\.ts):(\d+)/.exec(output) ?? [];
  t.truthy(file, output);
  t.regex(readFileSync(file, 'utf8').split('\n')[line - 1], /\bSize\b/);
});

test("stack traces name the user's copy, also after it has moved, and never the builder's", async (t) => {
  const project = (await installWithoutScripts(t)).write({
    'wrong.js': `import * as wx from 'wxts'; new wx.Size('wide', 1);`,
  });
  const caches = ({ folder }) =>
    readdirSync(join(folder, 'node_modules/wxts/dist/lib')).filter((name) => name.endsWith('.cache'));
  t.deepEqual(caches(project), []);
  const moved = new Project(t);
  for (const place of [project, project, moved, moved]) {
    if (place === moved && existsSync(project.folder)) renameSync(project.folder, moved.folder);
    const { output } = await place.try(['node', 'wrong.js']);
    t.true(output.includes(`at new Size (${place.path('node_modules/wxts/dist/lib/library.cjs')}:`), output);
  }
  t.is(caches(moved).length, 2);
});

test('publint finds nothing', async (t) => {
  t.regex(await installed(t).run([tool('publint'), 'run', '--strict', tarball]), /All good/);
});

test('Are the Types Wrong finds nothing', async (t) => {
  t.regex(await installed(t).run([tool('attw'), '--no-definitely-typed', tarball]), /No problems found/);
});

test('wxts play shows the video', async (t) => {
  const player = installed(t).start(wxts('play', clip('halves.mp4')));
  t.teardown(player.stop);
  await t.notThrowsAsync(whileRunning(player, isClipOnScreen));
});

test('wxts init writes an app that type-checks and starts', async (t) => {
  const folder = join(newFolder(), 'My App');
  await installed(t).run(wxts('init', folder));
  const app = new Project(t, folder);
  await app.run(['npm', 'run', 'check']);
  const started = app.start(['npm', 'start']);
  t.teardown(started.stop);
  const hasWindow = () => spawnSync('xdotool', ['search', '--onlyvisible', '--name', 'Hello']).status === 0;
  await t.notThrowsAsync(whileRunning(started, hasWindow));
});
