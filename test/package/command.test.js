// The `wxts` command in the checkout. tarball.test.js runs what needs an installed package.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { onlyUnderWine, skipOnLinux, skipOnWindows } from '../support/skip.js';
import { forbid, newFolder, pathWithOnly, Project } from './project.js';

const wxts = (t, args, env) => new Project(t).try([process.execPath, join(root, 'bin/wxts.mjs'), ...args], env);

test('--help lists the commands, and --version gives the version', async (t) => {
  const { code, output } = await wxts(t, ['--help']);
  t.is(code, 0);
  t.regex(output, /doctor[^]*build[^]*init FOLDER[^]*play \[FILE\.\.\.\]/);
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  t.deepEqual(await wxts(t, ['--version']), { code: 0, output: `${version}\n` });
});

test('a wrong command line fails with a message that names the mistake', async (t) => {
  for (const [args, message] of [
    [[], /^Usage: wxts COMMAND/],
    [['docter'], /^wxts has no command "docter"/],
    [['init'], /^Usage: wxts init FOLDER/],
    [['play', '--force'], /^Usage: wxts play \[FILE\.\.\.\]/],
    [['build', '--fast'], /^Unknown option '--fast'/],
  ]) {
    const { code, output } = await wxts(t, args);
    t.is(code, 1);
    t.regex(output, message);
  }
});

test('init overwrites nothing', async (t) => {
  const { folder } = new Project(t).write({ 'main.ts': 'mine' });
  const { code, output } = await wxts(t, ['init', folder]);
  t.is(code, 1);
  t.regex(output, /main\.ts already exists/);
  t.deepEqual(readdirSync(folder), ['main.ts']);
});

test('doctor finds this system ready', async (t) => {
  const { code, output } = await wxts(t, ['doctor']);
  t.notRegex(output, /MISSING/);
  t.is(code, 0);
});

skipOnWindows('only X and Wayland have displays to name')(
  'doctor tells no display from one that cannot be opened',
  async (t) => {
    const none = await wxts(t, ['doctor'], { DISPLAY: '' });
    t.is(none.code, 1);
    t.regex(none.output, /MISSING +A display\. Neither DISPLAY nor WAYLAND_DISPLAY is set.*xvfb-run/);
    const closed = await wxts(t, ['doctor'], {
      DISPLAY: '',
      GDK_BACKEND: 'wayland',
      WAYLAND_DISPLAY: join(newFolder(), 'none'),
    });
    t.regex(closed.output, /MISSING +A display\. .* cannot be opened/);
  },
);

for (const [manager, command] of Object.entries({
  'apt-get': /apt-get install gstreamer1\.0-plugins-base .*gstreamer1\.0-libav .*g\+\+ cmake .*libwxgtk3\.2-dev/,
  dnf: /dnf install gstreamer1-plugins-base .*gstreamer1-plugin-libav .*gcc-c\+\+ cmake .*wxGTK-devel/,
  pacman: /pacman -S --needed gst-plugins-base .*gst-libav .*gcc cmake .*wxwidgets-gtk3/,
})) {
  skipOnWindows("it is about Linux's package managers")(
    `doctor gives the ${manager} command for missing plug-ins and tools, and does not run it`,
    async (t) => {
      const present = forbid(manager);
      const empty = newFolder();
      const { code, output } = await wxts(t, ['doctor'], {
        PATH: `${present.folder}:${pathWithOnly('gst-inspect-1.0')}`,
        GST_PLUGIN_SYSTEM_PATH_1_0: empty,
        GST_REGISTRY_1_0: join(empty, 'registry.bin'),
        WX_CONFIG: '',
        CXX: '',
      });
      t.is(code, 1);
      t.regex(output, /MISSING +H\.264\. GStreamer has no avdec_h264/);
      t.regex(output, command);
      t.is(present.tripped(), '');
    },
  );
}

const onWindows = skipOnLinux('it is about the command on Windows');

onWindows('doctor names what it has found, and no tool of Linux', async (t) => {
  const { output } = await wxts(t, ['doctor']);
  t.regex(output, /ok +Windows 10 or later[^]*ok +A desktop: \d+ by \d+[^]*ok +wx\.xrc[^]*ok +Media Foundation/);
  t.notRegex(output, /GStreamer|GTK|DISPLAY|apt-get|CMake/);
});

onlyUnderWine('only Wine can hide a library of the system')('doctor says how to get Media Foundation', async (t) => {
  const override = ['HKCU\\Software\\Wine\\DllOverrides', '/f', '/v', 'mfplat'];
  await new Project(t).run(['reg', 'add', ...override, '/d', 'disabled']);
  t.teardown(() => new Project(t).run(['reg', 'delete', ...override]));
  const { code, output } = await wxts(t, ['doctor']);
  t.is(code, 1);
  t.regex(output, /ok +wx\.media[^]*MISSING +Media Foundation\. .*Media Feature Pack/);
});

onWindows('build compiles nothing, and says where the addons come from', async (t) => {
  const [plain, forced] = [await wxts(t, ['build']), await wxts(t, ['build', '--force'])];
  t.deepEqual([plain.code, forced.code], [0, 1]);
  t.regex(plain.output, /the addon loads.*npm run build:windows/);
  t.regex(forced.output, /compiles nothing on Windows.*npm run build:windows/);
});
