import { once } from 'node:events';
import test from 'ava';
import { runProgram, startProgram } from '../support/child.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

const clean = (stdout, code = 0) => ({ code, signal: null, stdout, stderr: '' });
const open = 'const app = new wx.App(); const frame = new wx.Frame(null); frame.Show();';

test('MainLoop settles when the last window closes, and the process ends by itself', async (t) => {
  const result = await runProgram(`${open}
    new wx.Timer(frame).Start(5);
    setTimeout(() => frame.Close(), 20);
    console.log(await app.MainLoop(), wx.IsAlive(frame));`);
  t.deepEqual(result, clean('0 false\n'));
});

test('ExitMainLoop ends the process with windows, timers and waits still there', async (t) => {
  const result = await runProgram(`${open}
    new wx.Timer(frame).Start(5);
    wx.Once(frame, wx.EVT_BUTTON);
    wx.CallAfter(() => app.ExitMainLoop());
    await app.MainLoop();
    console.log(wx.IsAlive(frame));`);
  t.deepEqual(result, clean('true\n'));
});

test('OnInit may be async, sees class fields, and is followed by OnExit', async (t) => {
  const result = await runProgram(`
    class Mine extends wx.App {
      title = 'field';
      async OnInit() {
        await new Promise((resolve) => setTimeout(resolve, 5));
        const frame = new wx.Frame(null, { title: this.title });
        wx.CallAfter(() => { console.log(frame.Title); frame.Close(); });
        return true;
      }
      OnExit() { console.log('exit'); }
    }
    await new Mine().MainLoop();`);
  t.deepEqual(result, clean('field\nexit\n'));
});

test('an OnInit that returns false or throws ends the program', async (t) => {
  const program = (body) => `class Mine extends wx.App { OnInit() { new wx.Frame(null).Show(); ${body} } }
    await new Mine().MainLoop().catch((error) => console.log(error.message));`;
  t.deepEqual(await runProgram(program('return false;')), clean('', 1));
  t.deepEqual(await runProgram(program('throw new Error("no start");')), clean('no start\n'));
});

test('events run before MainLoop is called, and a program with nothing to wait for ends', async (t) => {
  const result = await runProgram(`new wx.App(); const frame = new wx.Frame(null);
    new wx.CallLater(20, () => console.log('later'));
    wx.CallAfter(() => console.log('after'));`);
  // On a busy machine the timer is due before the first idle time.
  t.deepEqual({ ...result, stdout: result.stdout.split(/^/m).sort().join('') }, clean('after\nlater\n'));
});

test('endless idle requests and CallAfter chains do not starve Node', async (t) => {
  const result = await runProgram(`${open}
    frame.Bind(wx.EVT_IDLE, (event) => event.RequestMore());
    const again = () => wx.CallAfter(again);
    again();
    setTimeout(() => { console.log('served'); frame.Close(); }, 50);
    await app.MainLoop();`);
  t.deepEqual(result, clean('served\n'));
});

test("a handler's error is printed and sets the exit code, and the program carries on", async (t) => {
  const { code, stdout, stderr } = await runProgram(`${open}
    wx.CallAfter(() => { throw new Error('from a handler'); });
    wx.CallAfter(() => { console.log('still here'); frame.Close(); });
    await app.MainLoop();`);
  t.deepEqual([code, stdout], [1, 'still here\n']);
  t.regex(stderr, /Error: from a handler/);
});

test('process.exit works from a handler inside a modal dialog', async (t) => {
  const result = await runProgram(`${open} wx.CallAfter(() => process.exit(7)); new wx.Dialog(frame).ShowModal();`);
  t.deepEqual(result, clean('', 7));
});

test('an uncaught error ends the process with code 1', async (t) => {
  const { code, stderr } = await runProgram(
    `${open} setTimeout(() => { throw new Error('uncaught'); }, 20); await app.MainLoop();`,
  );
  t.is(code, 1);
  t.regex(stderr, /Error: uncaught/);
});

skipOnWindows('only Linux can send a process a signal')(
  'Ctrl-C ends the process, and reaches a listener if there is one',
  async (t) => {
    const interrupt = async (extra) => {
      const { child, ended } = startProgram(
        `${open} ${extra} wx.CallAfter(console.log, 'ready'); await app.MainLoop();`,
      );
      await once(child.stdout, 'data');
      child.kill('SIGINT');
      return ended;
    };
    t.deepEqual(await interrupt(''), { ...clean('ready\n'), code: null, signal: 'SIGINT' });
    t.deepEqual(await interrupt('process.on("SIGINT", () => frame.Close());'), clean('ready\n'));
  },
);

skipOnWindows('only Linux has DISPLAY')(
  'without a display, constants and values work and the App says how to get one',
  async (t) => {
    const { code, stdout, stderr } = await runProgram(
      `console.log(wx.ID_OK, String(new wx.Rect(1, 2, 3, 4).GetSize()), new wx.Colour('#102030').Green());
    for (const make of [() => new wx.Frame(null), () => new wx.App(), () => new wx.App()]) {
      try { make(); } catch (error) { console.log(error.message); }
    }`,
      { env: { DISPLAY: '' } },
    );
    const [values, early, first, second] = stdout.split('\n');
    t.deepEqual([code, stderr, values, early], [0, '', '5100 (3, 4) 32', 'new Frame: create the wx.App first']);
    t.regex(first, /cannot open a display.*xvfb-run/);
    t.is(second, first);
  },
);

test('an idle program sleeps, with a window shown', async (t) => {
  const { stdout } = await runProgram(`${open}
    import { setTimeout as sleep } from 'node:timers/promises';
    let turns = 0;
    frame.Bind(wx.EVT_IDLE, () => turns++);
    // Until a while goes by without one, which never happens to a loop that polls.
    for (let before = -1; before !== turns; await sleep(300)) before = turns;
    console.log('asleep');
    frame.Close();`);
  t.is(stdout, 'asleep\n');
});

skipOnLinux('only Windows tells of it')('the end of the session runs the listeners for exit', async (t) => {
  const result = await runProgram(`${open}
    process.on('exit', () => console.log('exit'));
    setInterval(() => {}, 1000);
    app.QueueEvent(new wx.CloseEvent(wx.wxEVT_END_SESSION));
    await app.MainLoop();`);
  t.deepEqual(result, clean('exit\n'));
});

test('a worker thread can import wxts but not start an App', async (t) => {
  const result = await runProgram(`
    import { Worker } from 'node:worker_threads';
    new wx.App();
    new Worker(\`import('wxts').then((wx) => { try { new wx.App(); } catch (error) { console.log(wx.ID_OK, error.message); } })\`,
      { eval: true, execArgv: [] });`);
  t.deepEqual(result, clean('5100 new App: wx runs on the main thread only, not in a worker\n'));
});
