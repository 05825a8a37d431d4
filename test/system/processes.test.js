import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';
import { newFrame, until } from '../support/gui.js';

test('a redirected program is written to and read, and its end reaches the parent', async (t) => {
  const frame = newFrame(t);
  const program = new wx.Process(frame, 7);
  program.Redirect();
  const pid = wx.Execute('sh -c "cat; echo complaint >&2; exit 3"', { callback: program });
  t.deepEqual([program.Pid, wx.Process.Exists(pid)], [pid, true]);
  t.throws(() => program.InputStream.read(), { message: /CanRead/ });
  program.OutputStream.write('one é\n');
  await until(() => program.IsInputAvailable());
  t.is(String(program.InputStream.readline()), 'one é\n');
  program.OutputStream.write(Buffer.from('two\nthree'));
  program.CloseOutput();
  t.like(await wx.Once(frame, wx.EVT_END_PROCESS), { Id: 7, Pid: pid, ExitCode: 3 });
  t.deepEqual(program.InputStream.readlines().map(String), ['two\n', 'three']);
  t.deepEqual([String(program.ErrorStream.read(4)), program.IsInputOpened()], ['comp', false]);
  t.throws(() => program.OutputStream.write('late'), { message: /closed/ });
});

test('EXEC_SYNC gives the exit code, and no shell sees the words', (t) => {
  const [program, cwd] = [new wx.Process(wx.PROCESS_REDIRECT), newFolder(t)];
  const run = (command, env) => (wx.Execute(command, wx.EXEC_SYNC, program, env), String(program.InputStream.read()));
  t.is(run('printf %s| "a b" $HOME ; *'), 'a b|$HOME|;|*|');
  t.is(run(['printf', '%s', `"it's" \\`]), `"it's" \\`);
  t.is(run(['/bin/sh', '-c', 'echo $PWD $WORD'], { cwd, env: { WORD: 'given' } }), `${cwd} given\n`);
  t.is(wx.Execute('sh -c "kill $$"', wx.EXEC_SYNC), -15);
  t.deepEqual([wx.Shell('exit 0'), wx.Shell('exit 1')], [true, false]);
});

test('a program that cannot be run gives 0, -1 or null', (t) => {
  t.deepEqual([wx.Execute('no-such-program'), wx.Execute('no-such-program', wx.EXEC_SYNC)], [0, -1]);
  t.is(wx.Process.Open('/dev/null/x'), null);
  t.throws(() => wx.Execute(' '), { message: /the command is empty/ });
});

test('Kill ends a program, whose OnTerminate gets the signal', async (t) => {
  const status = await new Promise((resolve) => {
    class Watched extends wx.Process {
      OnTerminate(pid, status) {
        resolve([status, wx.Process.Kill(pid)]);
      }
    }
    const pid = wx.Execute('sleep 600', wx.EXEC_MAKE_GROUP_LEADER, new Watched());
    t.deepEqual(wx.Kill(pid, wx.SIGKILL, wx.KILL_CHILDREN), [0, wx.KILL_OK]);
  });
  t.deepEqual(status, [-9, wx.KILL_NO_PROCESS]);
  t.deepEqual(wx.Kill(0, wx.SIGNONE), [-1, wx.KILL_NO_PROCESS]);
});

test('a running program does not keep this one from ending with its main loop', async (t) => {
  const { code } = await runProgram(`const app = new wx.App(); const frame = new wx.Frame(null);
    wx.Process.Open('cat');
    wx.CallAfter(() => frame.Close());
    await app.MainLoop();`);
  t.is(code, 0);
});

test('the sleeps last at least as long as they are asked to', (t) => {
  const watch = new wx.StopWatch();
  wx.Sleep(0.01);
  wx.MilliSleep(10);
  wx.MicroSleep(10_000);
  t.true(watch.Time() >= 29);
  t.throws(() => wx.MilliSleep(-1), { instanceOf: RangeError });
});

test('IsMainThread is false only in a worker', async (t) => {
  const { stdout } = await runProgram(`import { Worker } from 'node:worker_threads';
    console.log(wx.IsMainThread());
    new Worker("import('wxts').then((wx) => console.log(wx.IsMainThread()))", { eval: true, execArgv: [] });`);
  t.is(stdout, 'true\nfalse\n');
});
