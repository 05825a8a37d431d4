import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';
import { newFrame, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

const node = (code, ...args) => [process.execPath, '-e', code, '--', ...args];
const forEver = 'setInterval(() => {}, 1000)';
const printArguments = 'console.log(JSON.stringify(process.argv.slice(1)))';

function outputOf(command, env) {
  const program = new wx.Process(wx.PROCESS_REDIRECT);
  wx.Execute(command, wx.EXEC_SYNC, program, env);
  return String(program.InputStream.read());
}

test('a redirected program is written to and read, and its end reaches the parent', async (t) => {
  const frame = newFrame(t);
  const program = new wx.Process(frame, 7);
  program.Redirect();
  const pid = wx.Execute(node('process.stdin.pipe(process.stdout); console.error("complaint"); process.exitCode = 3'), {
    callback: program,
  });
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
  const cwd = newFolder(t);
  const line = `"${process.execPath}" -e ${printArguments} "a b" $HOME %PATH% ; & * "say \\"é\\""`;
  t.deepEqual(JSON.parse(outputOf(line)), ['a b', '$HOME', '%PATH%', ';', '&', '*', 'say "é"']);
  const words = [`"it's" \\`, '', '日本語 😀', 'a\\\\"b'];
  t.deepEqual(JSON.parse(outputOf(node(printArguments, ...words))), words);
  t.is(
    outputOf(node('console.log(process.cwd(), process.env.WORD)'), { cwd, env: { WORD: 'given' } }),
    `${cwd} given\n`,
  );
  t.is(wx.Execute(node('process.exit(5)'), wx.EXEC_SYNC), 5);
  t.deepEqual([wx.Shell('exit 0'), wx.Shell('exit 1')], [true, false]);
});

skipOnWindows('only Linux has signals')('a signal gives a status below 0', (t) => {
  t.is(wx.Execute('sh -c "kill $$"', wx.EXEC_SYNC), -15);
});

skipOnLinux("these are Windows's rules")(
  'backslashes stay, only cmd runs a batch file, and codes have 32 bits',
  async (t) => {
    t.deepEqual(JSON.parse(outputOf(`"${process.execPath}" -e ${printArguments} C:\\a\\b it's`)), ['C:\\a\\b', "it's"]);
    const batch = join(newFolder(t), 'a job.cmd');
    writeFileSync(batch, '@exit /b %1\r\n');
    t.throws(() => wx.Execute([batch, '0']), { message: /batch file/ });
    t.deepEqual([wx.Shell(`"${batch}" 0`), wx.Shell(`"${batch}" 1`)], [true, false]);
    const program = wx.Process.Open(node('process.exit(-1073741819)'));
    t.is((await wx.Once(program, wx.EVT_END_PROCESS)).ExitCode, 0xc0000005 | 0);
  },
);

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
    const pid = wx.Execute(node(forEver), wx.EXEC_MAKE_GROUP_LEADER, new Watched());
    t.deepEqual(wx.Kill(pid, wx.SIGKILL, wx.KILL_CHILDREN), [0, wx.KILL_OK]);
  });
  t.deepEqual(status, [-9, wx.KILL_NO_PROCESS]);
  t.deepEqual(wx.Kill(0, wx.SIGNONE), [-1, wx.KILL_NO_PROCESS]);
});

test('KILL_CHILDREN also ends what the program has started', async (t) => {
  const child = `require('child_process').spawn(process.execPath, ['-e', '${forEver}'], { detached: ${isWindows} })`;
  const program = wx.Process.Open(node(`console.log(String(${child}.pid))`), wx.EXEC_MAKE_GROUP_LEADER);
  await until(() => program.IsInputAvailable());
  const pid = Number(program.InputStream.read());
  t.true(wx.Process.Exists(pid));
  t.is(wx.Process.Kill(program.Pid, 99), wx.KILL_BAD_SIGNAL);
  t.is(wx.Process.Kill(program.Pid, wx.SIGTERM, wx.KILL_CHILDREN), wx.KILL_OK);
  await until(() => !wx.Process.Exists(pid));
});

test('a program outlives the one that started it', async (t) => {
  const mark = join(newFolder(t), 'mark');
  const waiter = `setInterval(() => {
    try { process.kill(Number(process.argv[1]), 0); } catch { fs.writeFileSync(process.argv[2], ''); process.exit(); }
  }, 20)`;
  const program = `wx.Execute([process.execPath, '-e', process.env.WAITER, String(process.pid), process.env.MARK]);`;
  t.is((await runProgram(program, { env: { WAITER: waiter, MARK: mark } })).code, 0);
  await until(() => existsSync(mark));
});

test('a running program does not keep this one from ending with its main loop', async (t) => {
  const { code } = await runProgram(`const app = new wx.App(); const frame = new wx.Frame(null);
    wx.Process.Open([process.execPath, '-e', 'process.stdin.resume()']);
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
