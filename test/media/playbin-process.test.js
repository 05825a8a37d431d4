// Whole programs: what they load, what they print, and how they end.
import test from 'ava';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wxts';
import { runProgram, startProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { until } from '../support/gui.js';
import { isNear } from '../support/media.js';
import { black, blue, red } from '../support/playbin.js';
import { startServer } from '../support/servers.js';
import { skipOnWindows } from '../support/skip.js';
import { startWeston } from '../support/wayland.js';

const start = `
  import { readdirSync, readFileSync } from 'node:fs';
  const app = new wx.App();
  const frame = new wx.Frame(null);`;
const withGStreamer = skipOnWindows('it is about GStreamer');
const quiet = { code: 0, stderr: '' };
const file = (name) => JSON.stringify(clip(name));

/** An environment in which GStreamer has only these plug-ins. */
function onlyPlugins(t, names) {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-plugins-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const system = String(execFileSync('pkg-config', ['--variable=pluginsdir', 'gstreamer-1.0'])).trim();
  for (const name of names) symlinkSync(join(system, `libgst${name}.so`), join(folder, `libgst${name}.so`));
  return { GST_PLUGIN_SYSTEM_PATH_1_0: folder, GST_REGISTRY_1_0: join(folder, 'registry') };
}
const base = ['coreelements', 'playback', 'typefindfunctions', 'videoconvertscale'];
const audio = ['audioconvert', 'audioresample', 'volume'];
const good = ['videofilter', 'audiofx', 'isomp4', 'matroska', 'vpx'];

withGStreamer(
  'GStreamer starts on first use, probes no devices, and with no sound card plays quietly in real time',
  async (t) => {
    const ended = await runProgram(`${start}
    const plugins = () => [...new Set(readFileSync('/proc/self/maps', 'utf8').match(/(?<=gstreamer-1.0\\/libgst)\\w+/g))];
    const before = plugins();
    const ctrl = new wx.media.MediaCtrl(frame, { fileName: ${file('clip.mp4')} });
    ctrl.Seek(1500);
    const started = performance.now();
    ctrl.Play();
    await wx.Once(ctrl, wx.media.EVT_MEDIA_FINISHED);
    console.log(JSON.stringify({ before, after: plugins(), took: performance.now() - started }));`);
    t.like(ended, quiet);
    const { before, after, took } = JSON.parse(ended.stdout);
    t.deepEqual(before, []);
    t.true(after.includes('playback'));
    for (const plugin of ['autodetect', 'kms', 'openal', 'jack']) t.false(after.includes(plugin), plugin);
    t.true(took > 450);
  },
);

for (const [how, ending] of Object.entries({
  'its window closes': 'frame.Close(); await app.MainLoop();',
  'it calls process.exit': 'process.exit(0);',
})) {
  test(`a program that is playing, and waiting for a server, ends cleanly when ${how}`, async (t) => {
    const { url } = await startServer(t);
    const ended = await runProgram(`${start}
      const [playing, waiting] = [new wx.media.MediaCtrl(frame, { size: [99, 99] }), new wx.media.MediaCtrl(frame)];
      frame.Show();
      waiting.LoadURI('${url('clip.mp4', { silent: true })}');
      waiting.Bind(wx.media.EVT_MEDIA_ERROR, () => console.error('waited for the timeout'));
      await playing.LoadAsync(${file('long.mp4')});
      playing.Play();
      while (playing.Tell() < 200) await new Promise((resolve) => setTimeout(resolve, 10));
      ${ending}`);
    t.like(ended, quiet);
  });
}

skipOnWindows('it counts in /proc')(
  'cycles of load, play, seek and destroy leave no thread or descriptor behind',
  async (t) => {
    const ended = await runProgram(`${start}
    frame.Show();
    const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
    const pipelines = () => readdirSync('/proc/self/task').filter((task) => {
      try { return /^wxts-playbin/.test(readFileSync('/proc/self/task/' + task + '/comm', 'utf8')); } catch { return false; }
    }).length;
    async function cycle(count) {
      for (let i = 0; i < count; i++) {
        const ctrl = new wx.media.MediaCtrl(frame, { size: [160, 120] });
        if (i % 3 === 2) ctrl.LoadAsync(${file('clip.mp4')});
        else ctrl.Load(${file('clip.mp4')});
        ctrl.Play();
        ctrl.Seek(1000);
        if (i % 3 === 0) await pause();
        ctrl.Destroy();
      }
    }
    const count = () => ['fd', 'task'].map((what) => readdirSync('/proc/self/' + what).length);
    await cycle(3);
    while (pipelines() > 0) await pause();
    const before = count();
    await cycle(24);
    // GLib keeps a few idle threads, and GTK opens a descriptor late. A leak would be one in three cycles or more.
    while (count().some((now, i) => now > before[i] + 3)) await pause();
    frame.Destroy();`);
    t.like(ended, quiet);
  },
);

const tryBackends = `${start}
  for (const szBackend of ['', wx.media.MEDIABACKEND_PLAYBIN]) {
    const ctrl = new wx.media.MediaCtrl();
    console.log(ctrl.Create(frame, { szBackend }) && ctrl.GetBackendName(), ctrl.GetLastError()?.message);
  }`;

withGStreamer(
  "without an element that it needs, wx's own backend takes over, and the error names the package",
  async (t) => {
    const { stdout, code } = await runProgram(tryBackends, { env: onlyPlugins(t, base) });
    const [unnamed, named] = stdout.split('\n');
    t.is(code, 0);
    t.regex(unnamed, new RegExp(`^${wx.media.MEDIABACKEND_GSTREAMER} .*install gstreamer1.0-plugins-good$`));
    t.regex(named, /^false .*install gstreamer1.0-plugins-good$/);
  },
);

withGStreamer("without playbin, on which wx's own backend would abort, no control is made", async (t) => {
  const { stdout, code } = await runProgram(tryBackends, { env: onlyPlugins(t, ['coreelements']) });
  t.is(code, 0);
  t.regex(stdout, /^(false .*install gstreamer1.0-plugins-base\n){2}$/);
});

withGStreamer('a missing codec is named with its package, and the streams that can play do', async (t) => {
  const ended = await runProgram(
    `${start}
    const ctrl = new wx.media.MediaCtrl(frame);
    for (const path of [${file('halves.mp4')}, ${file('clip.webm')}]) {
      console.log(ctrl.Load(path), ctrl.GetLastError().code, ctrl.GetLastError().message);
    }
    ctrl.Seek(1900);
    ctrl.Play();
    await wx.Once(ctrl, wx.media.EVT_MEDIA_FINISHED);`,
    { env: onlyPlugins(t, [...base, ...audio, ...good]) },
  );
  t.like(ended, quiet);
  const [video, sound] = ended.stdout.split('\n');
  t.regex(video, /^false UNSUPPORTED .*halves.mp4.*H\.264.*install gstreamer1.0-libav$/);
  t.regex(sound, /^true UNSUPPORTED .*Opus.*install gstreamer1.0-plugins-base$/);
});

skipOnWindows('only Linux has Wayland')('on Wayland the picture plays inside the control', async (t) => {
  const { env, screenshot } = await startWeston(t);
  const { child, ended } = startProgram(
    `${start}
    const panel = new wx.Panel(frame);
    panel.SetBackgroundColour('white');
    const ctrl = new wx.media.MediaCtrl(panel, { pos: [100, 100], size: [400, 240], fileName: ${file('halves.mp4')} });
    frame.ShowFullScreen(true);
    frame.Show();
    process.stdin.once('data', () => ctrl.Load(${file('seconds.mp4')}) && ctrl.Play()).on('end', () => frame.Close());
    await app.MainLoop();`,
    { env },
  );
  t.teardown(() => child.kill());
  const white = [255, 255, 255];
  const showsRow = (spots) =>
    until(async () => {
      const { at } = await screenshot();
      return (
        child.exitCode !== null || Object.entries(spots).every(([x, colour]) => isNear(at(Number(x), 220), colour))
      );
    });
  await showsRow({ 95: white, 135: black, 145: red, 455: blue, 465: black, 505: white });
  child.stdin.write('play');
  await showsRow({ 95: white, 135: black, 145: blue, 455: blue, 505: white });
  child.stdin.end();
  const { code, stderr } = await ended;
  t.is(code, 0);
  t.notRegex(stderr, /gst|wxts/i);
});
