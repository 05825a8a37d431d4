// Each case takes the backend's whole patience, so they run side by side.
import test from 'ava';
import { execFileSync } from 'node:child_process';
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { newPlayer } from '../support/media.js';
import { finished, nextError, take, testOfStalls } from '../support/playbin.js';
import { isWindows } from '../support/platform.js';
import { startServer } from '../support/servers.js';
import { skipOnWindows } from '../support/skip.js';

const withFifos = skipOnWindows('only Linux has FIFOs');

function newFifo(t) {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-fifo-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  execFileSync('mkfifo', [join(folder, 'fifo')]);
  return join(folder, 'fifo');
}

withFifos("wx's own backend can be destroyed while it waits for a FIFO", async (t) => {
  const program = `
    new wx.App();
    const frame = new wx.Frame(null);
    const ctrl = new wx.media.MediaCtrl(frame, { szBackend: wx.media.MEDIABACKEND_GSTREAMER });
    await ctrl.LoadAsync('${newFifo(t)}');
    ctrl.Destroy();
    console.log(wx.IsAlive(ctrl));
    frame.Destroy();`;
  t.like(await runProgram(program), { code: 0, stdout: 'false\n' });
});

withFifos('a FIFO that nobody writes to, and a server that stalls, time out with an error', async (t) => {
  const { url } = await startServer(t);
  const blocking = runProgram(`
    new wx.App();
    const ctrl = new wx.media.MediaCtrl(new wx.Frame(null));
    console.log(ctrl.Load('${newFifo(t)}'), ctrl.GetLastError().message);`);
  const [fifo, silent, halfway] = [newPlayer(t), newPlayer(t), newPlayer(t)];
  halfway.ctrl.LoadURI(url('clip.mp4', { holdAt: 0.5 }));
  halfway.ctrl.Play();
  const [stalled] = await Promise.all([
    nextError(halfway.ctrl),
    t.throwsAsync(fifo.ctrl.LoadAsync(newFifo(t)), { message: /timed out after waiting 10 s for the file/ }),
    t.throwsAsync(silent.ctrl.LoadAsync(url('clip.mp4', { silent: true })), { code: 'NETWORK', message: /timed out/ }),
  ]);
  t.regex(stalled.message, /timed out after waiting 10 s for the server/);
  t.deepEqual(await take(halfway.events), ['SC', 'PLAY', 'LOADED', 'ERROR', 'SC', 'STOP']);
  t.is(halfway.ctrl.GetState(), wx.media.MEDIASTATE_STOPPED);
  const ended = await blocking;
  t.like(ended, { code: 0, stderr: '' });
  t.regex(ended.stdout, /^false .*fifo.*timed out/);
});

withFifos('a FIFO that is written to plays, and cannot seek', async (t) => {
  const fifo = newFifo(t);
  const { ctrl } = newPlayer(t);
  await Promise.all([ctrl.LoadAsync(fifo), pipeline(createReadStream(clip('brief.mp4')), createWriteStream(fifo))]);
  t.is(ctrl.Seek(300), -1);
  ctrl.Play();
  await finished(ctrl);
});

// On Linux the test of FIFOs has these too.
if (isWindows) {
  test('a server that never answers times out with an error', async (t) => {
    const address = (await startServer(t)).url('clip.mp4', { silent: true });
    await t.throwsAsync(newPlayer(t).ctrl.LoadAsync(address), { code: 'NETWORK', message: /timed out/ });
  });

  testOfStalls('a server that stalls halfway times out with an error', async (t) => {
    const { ctrl, events } = newPlayer(t);
    ctrl.LoadURI((await startServer(t)).url('clip.mp4', { holdAt: 0.5 }));
    ctrl.Play();
    t.regex((await nextError(ctrl)).message, /timed out after waiting 10 s for the server/);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'LOADED', 'ERROR', 'SC', 'STOP']);
  });
}
