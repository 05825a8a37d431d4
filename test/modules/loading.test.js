// A module's addon and script load when a program first touches it.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { buildId } from '../../scripts/lib/build-id.mjs';
import { modules } from '../../scripts/lib/modules.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { runProgram } from '../support/child.js';
import { isWindows } from '../support/platform.js';

const properties = modules.filter(({ isProperty }) => isProperty);

const helpers = `
  import { readFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  // On Windows a module's libraries are inside its addon.
  const mapped = () => process.platform === 'win32' ? Object.keys(createRequire(import.meta.url).cache).join('\\n') : readFileSync('/proc/self/maps', 'utf8');
  const loaded = () => [...new Set(mapped().match(/(?<=wxts-)\\w+(?=\\.node$)/gm))].sort();
  const failureOf = async (work) => { try { await work(); } catch (error) { return error.message; } };
  const answer = (...values) => console.log(JSON.stringify(values));`;

async function answerOf(t, source, options) {
  const { code, stdout, stderr } = await runProgram(helpers + source, options);
  t.deepEqual({ code, stderr }, { code: 0, stderr: '' });
  return JSON.parse(stdout);
}

/** The options for a program that has just these addons, each with one text in it replaced. */
function withAddons(t, addons) {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-addons-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  for (const [name, [from, to]] of Object.entries(addons)) {
    const path = join(folder, `${name}.node`);
    copyFileSync(join(root, isWindows ? 'build/windows' : 'build', `${name}.node`), path);
    if (from) writeFileSync(path, readFileSync(path, 'latin1').replaceAll(from, to), 'latin1');
  }
  return { env: { WXTS_ADDON: join(folder, 'wxts.node') } };
}

test('a program with a window loads no other module, even if it shows or copies wx', async (t) => {
  const source = `
    import { inspect } from 'node:util';
    new wx.App();
    new wx.Frame(null).Destroy();
    inspect({ ...wx });
    await wx.media;
    answer(loaded(), mapped().match(/libgstreamer|libwx_\\w+_(media|xml|xrc|html)/g));`;
  t.deepEqual(await answerOf(t, source), [[], null]);
});

for (const { name, below } of properties) {
  test(`wx.${name} loads with what it uses and no more, and has what its subpath has`, async (t) => {
    const source = `
      const early = wx.${name};
      const names = Object.keys(early);
      const after = loaded();
      const subpath = await import('wxts/${name}');
      const differing = Object.keys(subpath).filter((key, i) => names[i] !== key || early[key] !== subpath[key]);
      answer(after, names.length === Object.keys(subpath).length, differing, wx.${name} === subpath);`;
    t.deepEqual(await answerOf(t, source), [[...below.slice(1), name].sort(), true, [], true]);
  });
}

test('a module that comes after the App and its windows gives objects their true classes', async (t) => {
  const source = `
    new wx.App();
    const frame = new wx.Frame(null);
    const calendar = new wx.adv.GenericCalendarCtrl(frame);
    let event;
    frame.Bind(wx.adv.EVT_CALENDAR_SEL_CHANGED, (given) => (event = given));
    const key = new wx.KeyEvent(wx.wxEVT_CHAR);
    key.SetKeyCode(wx.WXK_LEFT);
    calendar.ProcessEvent(key);
    answer(event instanceof wx.adv.CalendarEvent, await failureOf(() => frame.GetChildren().find((child) => child instanceof wx.Choice).Destroy()));
    frame.Destroy();`;
  t.deepEqual(await answerOf(t, source), [true, 'Window.Destroy: the window is a part of its GenericCalendarCtrl']);
});

test("a module's names cannot be changed, loaded or not", async (t) => {
  const source = `
    const failures = [await failureOf(() => (wx.adv.Wizard = 1)), await failureOf(() => delete wx.media.MediaCtrl)];
    answer(failures.every(Boolean), wx.adv.Wizard.name, wx.media.MediaCtrl.name);`;
  t.deepEqual(await answerOf(t, source), [true, 'Wizard', 'MediaCtrl']);
});

test('a worker may be the first to touch a module', async (t) => {
  const source = `
    import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    const code = "import('wxts').then((wx) => import('node:worker_threads').then((w) => w.parentPort.postMessage(wx.media.wxEVT_MEDIA_LOADED)))";
    const worker = new Worker(code, { eval: true });
    const [[type]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
    new wx.App();
    const frame = new wx.Frame(null);
    answer(type === wx.media.wxEVT_MEDIA_LOADED, new wx.media.MediaCtrl(frame).Length());
    frame.Destroy();`;
  t.deepEqual(await answerOf(t, source), [true, -1]);
});

const touchingMedia = `
  new wx.App();
  const failures = [await failureOf(() => wx.media.MediaCtrl), await failureOf(() => import('wxts/media'))];
  const frame = new wx.Frame(null);
  answer(...failures, new wx.adv.CalendarCtrl(frame).IsShown());
  frame.Destroy();`;

const advice = isWindows ? '.*`npm run build:windows`' : '.*It needs libwxgtk-media3\\.2-dev libgstreamer1\\.0-dev';

for (const [problem, media, message] of [
  ['was not built', {}, RegExp(`^wx\\.media is not built\\. ${advice}`)],
  [
    'lacks its system library',
    { 'wxts-media': isWindows ? ['ole32.dll', 'ole00.dll'] : ['libgstreamer-1.0', 'libgstreamer-0.0'] },
    RegExp(`^wx\\.media does not load \\(${isWindows ? '' : 'libgstreamer-0\\.0'}${advice}`, 's'),
  ],
  [
    'comes from another build',
    { 'wxts-media': [buildId(), '0'.repeat(16)] },
    /wxts-media\.node and the JavaScript of wxts were not built together; .*`(npx wxts build|npm run build:windows)`/,
  ],
]) {
  test(`a module that ${problem} says so at each touch, and the rest works`, async (t) => {
    const [first, second, works] = await answerOf(
      t,
      touchingMedia,
      withAddons(t, { wxts: [], 'wxts-adv': [], ...media }),
    );
    t.regex(first, message);
    t.deepEqual([second, works], [first, true]);
  });
}

test("the core's addon from another build is refused", async (t) => {
  const { code, stderr } = await runProgram('', withAddons(t, { wxts: [buildId(), '0'.repeat(16)] }));
  t.is(code, 1);
  t.regex(stderr, /wxts\.node and the JavaScript of wxts were not built together/);
});
