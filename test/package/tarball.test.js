// The tarball from `npm pack`, as a user meets it. Packing writes to the checkout, so only this file does it.
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { windowsFolder } from '../../scripts/windows/addons.mjs';
import { addonFiles, hasCurrentAddons } from '../../scripts/windows/prebuilds.mjs';
import { findTarball } from '../../scripts/windows/tests/desktop.mjs';
import { clip } from '../support/clips.js';
import { isWindows, isWine, linuxHost } from '../support/platform.js';
import { skipOnLinux, skipOnWindows, skipUnderWine } from '../support/skip.js';
import { runTool } from '../support/tools.js';
import { readExecutable } from './portable-executable.js';
import { forbid, isClipOnScreen, newFolder, pathWithOnly, Project, systemTools, whileRunning } from './project.js';

const { version, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const prebuilt = `node_modules/wxts/prebuilds/${process.platform}-${process.arch}${isWindows ? '/wxts' : ''}.node`;
const tarball = join(newFolder(), `wxts-${version}.tgz`);
const tool = (name) => join(root, 'node_modules', '.bin', name);
const wxts = (...args) => [
  ...(isWindows ? ['node', 'node_modules/wxts/bin/wxts.mjs'] : ['node_modules/.bin/wxts']),
  ...args,
];
const onLinux = skipOnWindows('only Linux compiles the addon as it is installed');
const onWindows = skipOnLinux('it is about the addons for Windows');
const onceIsEnough = skipOnWindows('packing is done on Linux, and this checks only what it has written');
const importWx = ['node', '--input-type=module', '--eval', "import 'wxts'"];

const forbidden = forbid(...systemTools, 'c++', 'g++', 'cmake', 'ninja', 'wx-config');
let installedFolder;
const installed = (t) => new Project(t, installedFolder);

async function installWithoutScripts(t) {
  const project = Project.empty(t);
  await project.fetch(tarball);
  return project;
}

async function pack(t) {
  const args = ['pack', '--pack-destination', dirname(tarball)];
  if (!isWindows) return new Project(t, root).run(['npm', ...args]);
  t.timeout(300_000);
  if (linuxHost) return runTool('npm', args, { cwd: root, env: { WXTS_PACK: 'windows' } });
  if (findTarball() === undefined) throw new Error(`these tests need the tarball from \`npm pack\`, in ${root}`);
  copyFileSync(findTarball(), tarball);
}

test.before(async (t) => {
  await pack(t);
  const project = Project.empty(t);
  await project.run(['npm', 'install', tarball], { PATH: forbidden.PATH, WX_CONFIG: '' });
  installedFolder = project.folder;
});

test('it installs with no compiler, SWIG or package manager, and plays a video', async (t) => {
  const project = installed(t);
  t.is(forbidden.tripped(), '');
  t.false(existsSync(project.path('node_modules/wxts/build')));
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
  // From Node 24 on, V8 does not start under Wine 8.
  await installed(t).expectToPlay(await Project.empty(t).fetchNode(isWine ? '22.24.0' : '26.10.0'));
});

test('it has the addons for Windows if they are built and current, stripped and with their licences', (t) => {
  const folder = installed(t).path('node_modules/wxts/prebuilds/win32-x64');
  t.is(existsSync(folder), hasCurrentAddons(windowsFolder));
  if (!existsSync(folder)) return;
  t.deepEqual(readdirSync(folder).sort(), [...addonFiles, 'licenses'].sort());
  t.true(hasCurrentAddons(folder));
  t.regex(readFileSync(join(folder, 'licenses/wxWidgets.txt'), 'utf8'), /wxWindows Library Licence/);
  for (const name of addonFiles) t.is(readExecutable(join(folder, name)).symbolCount, 0, name);
});

onWindows('its addons import only each other, and libraries that every edition of Windows has', (t) => {
  const everywhere =
    `advapi32 comctl32 comdlg32 gdi32 imm32 kernel32 msimg32 msvcrt ole32 oleacc oleaut32 rpcrt4 shell32
    shlwapi user32 uxtheme version winhttp winmm ws2_32`.split(/\s+/);
  const allowed = [...everywhere.map((name) => `${name}.dll`), 'winspool.drv', ...addonFiles];
  const imported = addonFiles.flatMap(
    (name) => readExecutable(join(dirname(installed(t).path(prebuilt)), name)).imports,
  );
  t.true(imported.includes('user32.dll'));
  t.deepEqual(
    imported.filter((name) => !allowed.includes(name)),
    [],
  );
});

onWindows('every module loads in a Node that has been given the name of an app', async (t) => {
  const renamed = join(newFolder(), 'My Äpp.exe');
  copyFileSync(process.execPath, renamed);
  const source = `const wx = require('wxts'); new wx.App();
    console.log([wx.adv.Wizard, wx.media.MediaCtrl, wx.xml.XmlNode, wx.xrc.XmlResource].map(({ name }) => name).join());`;
  t.is(await installed(t).run([renamed, '--eval', source], { PATH: '' }), 'Wizard,MediaCtrl,XmlNode,XmlResource\n');
});

onWindows('wxts doctor finds it ready', async (t) => {
  t.regex(await installed(t).run(wxts('doctor')), /^wxts is ready\.$/m);
});

skipUnderWine("its cmd drops the rest of the line after the `goto` in npm's batch files")(
  'npx finds the command',
  async (t) => {
    t.regex(await installed(t).run(['npm', 'exec', '--no', '--', 'wxts', '--help']), /^Usage: wxts/);
  },
);

onWindows('without an addon that loads, importing, installing and doctor say where one comes from', async (t) => {
  const project = installed(t);
  const [addon, aside] = [project.path(prebuilt), project.path('aside')];
  renameSync(addon, aside);
  t.teardown(() => renameSync(aside, addon));
  t.regex((await project.try(importWx)).output, /Error: the wxts addon is not built; .*npm run build:windows/);
  t.regex((await project.try(wxts('doctor'))).output, /MISSING +The addon\. .*npm run build:windows/);
  writeFileSync(addon, 'made for another system');
  const { code, output } = await project.try(['node', 'node_modules/wxts/scripts/install.mjs']);
  t.is(code, 1);
  t.regex(output, /compiles nothing on Windows, and the wxts addon does not load \([^]+\); .*npm run build:windows/);
});

onLinux('importing without an addon, or with one that does not load, says to run wxts build', async (t) => {
  const project = await installWithoutScripts(t);
  writeFileSync(project.path(prebuilt), 'made for another system');
  t.regex((await project.try(importWx)).output, /Error: the wxts addon does not load \(.+\); run `npx wxts build`/);
  rmSync(project.path(prebuilt));
  t.regex((await project.try(importWx)).output, /Error: the wxts addon is not built; run `npx wxts build`/);
  t.regex((await project.try(wxts('doctor'))).output, /MISSING +The addon\. Run `npx wxts build`/);
});

onLinux('a prebuilt addon that does not load leads to a build, which names the tools it lacks', async (t) => {
  const project = await installWithoutScripts(t);
  writeFileSync(project.path(prebuilt), 'made for another system');
  const managers = forbid('apt-get');
  const PATH = `${managers.folder}:${pathWithOnly('node', 'npm', 'sh')}`;
  const { code, output } = await project.try(['npm', 'rebuild', 'wxts'], { PATH, WX_CONFIG: '', CXX: '' });
  t.not(code, 0);
  t.regex(output, /apt-get install g\+\+ cmake ninja-build pkgconf libwxgtk3\.2-dev .*libwxgtk-media3\.2-dev/);
  t.is(managers.tripped(), '');
});

onLinux('WX_CONFIG sets the prebuilt addon aside, and a wrong one is named', async (t) => {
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
  // The checkout's tsx may have its esbuild for another platform.
  const tools = isWindows ? Project.empty(t) : new Project(t, root);
  if (isWindows) await tools.fetch(`tsx@${devDependencies.tsx}`);
  const tsx = ['node', tools.path('node_modules/tsx/dist/cli.mjs')];
  for (const file of ['app.ts', 'app.mts', 'app.cts']) t.is(await project.run([...tsx, file]), 'A\n');
});

test('source maps lead to sources that are in the package', async (t) => {
  const project = installed(t).write({ 'wrong.js': `import * as wx from 'wxts'; new wx.Size('wide', 1);` });
  const { output } = await project.try(['node', '--enable-source-maps', 'wrong.js']);
  const [, file, line] = /at new Size \((.*src.core.values.size\.ts):(\d+)/.exec(output) ?? [];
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
    if (place === moved && existsSync(project.folder)) {
      // Windows renames nothing onto a folder.
      rmSync(moved.folder, { recursive: true });
      renameSync(project.folder, moved.folder);
    }
    const { output } = await place.try(['node', 'wrong.js']);
    t.true(output.includes(`at new Size (${place.path('node_modules/wxts/dist/lib/library.cjs')}:`), output);
  }
  t.is(caches(moved).length, 2);
});

onceIsEnough('publint finds nothing', async (t) => {
  t.regex(await installed(t).run([tool('publint'), 'run', '--strict', tarball]), /All good/);
});

onceIsEnough('Are the Types Wrong finds nothing', async (t) => {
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
  const xdotool = (...args) =>
    runTool('xdotool', ['search', '--onlyvisible', '--name', '^Hello', ...args]).catch(() => false);
  await t.notThrowsAsync(whileRunning(started, xdotool));
  if (!isWindows) return;
  // The shell that npm has started would outlive it, and so would the app.
  while (await xdotool('mousemove', '--window', '%1', 60, 60, 'key', '--window', 0, 'alt+F4')) await sleep(200);
  t.is((await started.ended).code, 0);
});
