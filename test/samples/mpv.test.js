import { once } from 'node:events';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { CheckBackend } from 'wxts/testing';
import { MPV, registerSampleBackends } from '../../dist/samples/backends/index.js';
import { startProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { show, until } from '../support/gui.js';
import { newPlayer } from '../support/media.js';
import { isWindows } from '../support/platform.js';
import { startServer } from '../support/servers.js';
import { skipOnWindows } from '../support/skip.js';
import { startSound } from '../support/sound.js';
import { testWithMpv, untilHalvesShow } from './support.js';

registerSampleBackends();

/** A process that has ended has no command line. */
function isMpv(pid) {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').startsWith('mpv\0');
  } catch {
    return false;
  }
}

const mpvsOf = (pid) => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ').filter(isMpv);

const testWithProc = skipOnWindows('it finds mpv through /proc');

if (!isWindows) test.afterEach.always(() => until(() => mpvsOf(process.pid).length === 0));

// mpv-conformance.test.js has the other topics.
testWithMpv('it passes the conformance check of what wx has', async (t) => {
  t.timeout(300_000);
  const only = ['load', 'state', 'seek', 'end', 'veto', 'teardown'];
  t.deepEqual(await CheckBackend(MPV, clip('long.mp4'), { timeout: 30_000, only }), []);
});

testWithMpv('the picture is in the control, even if it loads before the window shows', async (t) => {
  const { frame, ctrl } = newPlayer(t, { szBackend: MPV });
  await ctrl.LoadAsync(clip('halves.mp4'));
  t.deepEqual([...ctrl.GetBestSize()], [320, 240]);
  await show(frame);
  await untilHalvesShow(ctrl);
});

testWithMpv('it plays from a server, and names the address that fails', async (t) => {
  const { url } = await startServer(t);
  const { ctrl } = newPlayer(t, { szBackend: MPV });
  await ctrl.LoadAsync(url('halves.mp4'));
  t.is(ctrl.Length(), 60_000);
  await t.throwsAsync(ctrl.LoadAsync(url('gone.mp4', { status: 404 })), { code: 'NETWORK', message: /gone\.mp4/ });
});

testWithMpv('a name is only a name', async (t) => {
  const { ctrl } = newPlayer(t, { szBackend: MPV });
  const [home, folder] = [process.cwd(), newFolder(t)];
  process.chdir(folder);
  t.teardown(() => process.chdir(home));
  for (const name of ['--version', '-', `${isWindows ? '& %PATH%' : '"\n'}; $(exit) \${path} é日本.mp4`]) {
    copyFileSync(clip('halves.mp4'), join(folder, name));
    t.true(ctrl.Load(name));
    await wx.Once(ctrl, wx.media.EVT_MEDIA_LOADED);
    t.is(ctrl.Length(), 60_000);
  }
  t.false(ctrl.LoadURI('av://lavfi:testsrc'));
  await t.throwsAsync(ctrl.LoadAsync(clip('text.mp4')), { code: 'UNSUPPORTED', message: /text\.mp4/ });
});

test('a missing mpv is an error that names the package', async (t) => {
  const { ctrl } = newPlayer(t, { szBackend: MPV });
  const [file, { PATH }] = [clip('halves.mp4'), process.env];
  process.env.PATH = newFolder(t);
  t.teardown(() => (process.env.PATH = PATH));
  await t.throwsAsync(ctrl.LoadAsync(file), {
    code: 'BACKEND',
    message: isWindows ? /mpv\.exe has to be on the PATH/ : /apt-get install mpv/,
  });
});

testWithProc('an mpv that dies is an error, and the next load works', async (t) => {
  const { ctrl } = newPlayer(t, { szBackend: MPV });
  await ctrl.LoadAsync(clip('halves.mp4'));
  ctrl.Play();
  process.kill(Number(mpvsOf(process.pid)[0]), 'SIGKILL');
  t.regex((await wx.Once(ctrl, wx.media.EVT_MEDIA_ERROR)).GetError().message, /mpv ended unexpectedly \(SIGKILL\)/);
  t.is(ctrl.GetState(), wx.media.MEDIASTATE_STOPPED);
  t.false(ctrl.Play());
  await ctrl.LoadAsync(clip('halves.mp4'));
  t.true(ctrl.Play());
});

testWithProc('mpv does not outlive a program that is killed', async (t) => {
  const { child } = startProgram(`
    import { registerSampleBackends } from './dist/samples/backends/index.js';
    const app = new wx.App();
    registerSampleBackends();
    const ctrl = new wx.media.MediaCtrl(new wx.Frame(null), { szBackend: 'mpv' });
    await ctrl.LoadAsync(${JSON.stringify(clip('halves.mp4'))});
    console.log('loaded');
    await app.MainLoop();`);
  await once(child.stdout, 'data');
  const [mpv] = mpvsOf(child.pid);
  t.true(isMpv(mpv));
  child.kill('SIGKILL');
  await until(() => !isMpv(mpv));
});

skipOnWindows('it listens through PulseAudio')(
  'the sound is heard, at the volume set, and keeps its pitch at another rate',
  async (t) => {
    const sound = await startSound();
    t.teardown(() => sound.stop());
    const { ctrl } = newPlayer(t, { szBackend: MPV });
    ctrl.Bind(wx.media.EVT_MEDIA_FINISHED, () => ctrl.Play());
    await ctrl.LoadAsync(clip('long.mp4'));
    const hears = (expected) =>
      until(async () => {
        const { level, pitch } = await sound.hear();
        return Math.abs(level / expected - 1) < 0.15 && Math.abs(pitch - 440) < 15;
      });
    // ffmpeg's tone has an amplitude of one eighth.
    const fullLevel = Math.SQRT1_2 / 8;
    ctrl.Play();
    await hears(fullLevel);
    t.true(ctrl.SetPlaybackRate(0.25));
    t.true(ctrl.SetVolume(0.25));
    await hears(fullLevel / 4);
  },
);
