// Whole programs that play video: Node goes on working in them, and they end cleanly.
import { once } from 'node:events';
import test from 'ava';
import { runProgram, startProgram } from '../support/child.js';
import { clipFor, withoutDevices, wxBackend } from '../support/media.js';

const options = { env: withoutDevices };
const clean = (stdout, code = 0) => ({ code, signal: null, stdout, stderr: '' });

for (const [label, szBackend] of [
  ["wx's own", wxBackend],
  ['default', ''],
]) {
  const playing = `
    import { setTimeout as sleep } from 'node:timers/promises';
    const app = new wx.App();
    const frame = new wx.Frame(null);
    const ctrl = new wx.media.MediaCtrl(frame, { szBackend: '${szBackend}' });
    frame.Show();
    await ctrl.LoadAsync(${JSON.stringify(clipFor(szBackend, 'halves.mp4'))});
    ctrl.Play();
    while (ctrl.Tell() < 100) await sleep(10);`;

  test(`${label}: timers, a socket and a child process are served during playback, and the program ends`, async (t) => {
    const program = `${playing}
      import { execFile } from 'node:child_process';
      import { once } from 'node:events';
      import { connect, createServer } from 'node:net';
      import { promisify } from 'node:util';
      const server = createServer((socket) => socket.end('socket')).listen(0, '127.0.0.1');
      await once(server, 'listening');
      const [reply] = await once(connect(server.address().port, '127.0.0.1'), 'data');
      server.close();
      const { stdout } = await promisify(execFile)(process.execPath, ['-e', 'process.stdout.write("child")']);
      const position = ctrl.Tell();
      while (ctrl.Tell() === position) await sleep(10);
      console.log(await sleep(1, 'timer'), String(reply), stdout, wx.media.MediaState[ctrl.State]);
      frame.Close();
      await app.MainLoop();`;
    t.deepEqual(await runProgram(program, options), clean('timer socket child MEDIASTATE_PLAYING\n'));
  });

  test(`${label}: ExitMainLoop ends the process with the video playing`, async (t) => {
    const program = `${playing} wx.CallAfter(() => app.ExitMainLoop()); await app.MainLoop();`;
    t.deepEqual(await runProgram(program, options), clean(''));
  });

  test(`${label}: process.exit ends it`, async (t) => {
    t.deepEqual(await runProgram(`${playing} process.exit(7);`, options), clean('', 7));
  });

  test(`${label}: an uncaught error ends it with code 1`, async (t) => {
    const program = `${playing} setTimeout(() => { throw new Error('uncaught'); }); await app.MainLoop();`;
    const { code, signal, stderr } = await runProgram(program, options);
    t.deepEqual([code, signal], [1, null]);
    t.regex(stderr, /Error: uncaught/);
  });

  test(`${label}: Ctrl-C ends it`, async (t) => {
    const { child, ended } = startProgram(`${playing} console.log('playing'); await app.MainLoop();`, options);
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    t.deepEqual(await ended, { code: null, signal: 'SIGINT', stdout: 'playing\n', stderr: '' });
  });
}

test('OnDestroy runs once however the process exits', async (t) => {
  const open = `
    wx.media.RegisterBackend('Tidy', class extends wx.media.MediaBackendCommonBase {
      Play() { process.exit(3); }
      Load() { return true; }
      OnDestroy() { console.log('tidied'); }
    });
    new wx.App();
    const ctrl = new wx.media.MediaCtrl(new wx.Frame(null), { szBackend: 'Tidy', fileName: 'any' });`;
  for (const [ending, code] of [
    ['', 0],
    ['ctrl.Destroy();', 0],
    ['ctrl.Play();', 3],
    ['throw new Error("uncaught");', 1],
  ]) {
    t.like(await runProgram(open + ending), { code, stdout: 'tidied\n' }, ending);
  }
});
