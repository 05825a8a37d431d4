// Releases of wx, GTK and GStreamer whose private layouts nobody has checked. A preloaded library passes the installed
// ones off as such, and the tests of what those layouts serve are run again.
// Skipped on Windows: only on Linux is wx a system library, whose release can differ.
import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { wxConfig } from '../../scripts/lib/toolchain.mjs';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';

/** The environment in which the libraries report these releases. */
function reporting(t, releases) {
  const library = join(newFolder(t), 'other-versions.so');
  const wxFlags = execFileSync(wxConfig, ['--cxxflags'], { encoding: 'utf8' }).trim().split(/\s+/);
  const definitions = Object.entries(releases).map(([name, value]) => `-D${name}=${value}`);
  const source = join(root, 'test/package/other-versions.cpp');
  execFileSync('c++', ['-shared', '-fPIC', ...wxFlags, ...definitions, source, '-o', library]);
  return { LD_PRELOAD: library };
}

async function expectToPass(t, env, files, titles = []) {
  const args = ['--no', '--', 'ava', ...files, ...titles.map((title) => `--match=${title}`)];
  const options = { cwd: root, env: { ...process.env, ...env } };
  const { code = 0, stdout, stderr } = await promisify(execFile)('npx', args, options).catch((error) => error);
  t.is(code, 0, stdout + stderr);
}

test('a wx of another series is refused as it loads', async (t) => {
  const { code, stderr } = await runProgram('', { env: reporting(t, { WX_RELEASE: '3,3,1' }) });
  t.is(code, 1);
  t.regex(stderr, /the wxts addon does not load \(it needs wxWidgets 3\.2, but 3\.3\.1 was loaded\)/);
});

test("a checked wx's layouts are used, which the preloaded library notices", async (t) => {
  const program = `
    new wx.App();
    const list = new wx.ListCtrl(new wx.Frame(null));
    list.ProcessEvent(new wx.KeyEvent(wx.wxEVT_CHAR));`;
  const { code, stderr } = await runProgram(program, { env: reporting(t, { WX_RELEASE: '3,2,5' }) });
  t.deepEqual([code, stderr], [70, 'the addon called malloc_usable_size\n']);
});

test('on an unchecked wx, handlers can delete the items of a tree', (t) =>
  expectToPass(t, reporting(t, { WX_RELEASE: '3,2,99' }), ['test/lists/{tree,dir}-ctrl.test.js']));

test("on an unchecked wx, Shift extends a list's selection", (t) =>
  expectToPass(t, reporting(t, { WX_RELEASE: '3,2,99' }), ['test/safety/user-input.test.js'], ['*Shift*']));

test('on an unchecked GTK, scroll bars leave no timer behind', (t) =>
  expectToPass(t, reporting(t, { GTK_MICRO: 99 }), ['test/safety/windows.test.js'], ['*scrolled while off*']));

for (const [library, releases] of Object.entries({ wx: { WX_RELEASE: '3,2,99' }, GStreamer: { GST_MINOR: 98 } })) {
  test(`on an unchecked ${library}, wx's own media backend plays and ends`, (t) =>
    expectToPass(t, reporting(t, releases), ['test/media/{control,process}.test.js'], ["*wx's own*"]));
}
