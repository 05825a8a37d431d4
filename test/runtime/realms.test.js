// What test runners do to a program: objects from another realm, and fake timers.
import { runInNewContext } from 'node:vm';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { clip } from '../support/clips.js';
import { newFrame, reportedErrors } from '../support/gui.js';

test('keywords, arrays, bytes and dates may come from another realm', (t) => {
  const foreign = runInNewContext(
    '({ keywords: { label: "x", size: [50, 30] }, bytes: new Uint8Array(3), date: new Date(5) })',
  );
  t.like(new wx.Button(newFrame(t), foreign.keywords), { Label: 'x', Size: { width: 50 } });
  t.true(new wx.Image(1, 1, foreign.bytes).IsOk());
  t.is(wx.DateTime.FromDate(foreign.date).GetValue(), 5);
});

test("the rejection of another realm's async handler reaches OnError", async (t) => {
  const frame = newFrame(t);
  frame.Bind(wx.EVT_BUTTON, runInNewContext('async () => { throw new Error("foreign"); }'));
  frame.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON));
  await null;
  t.is(reportedErrors.pop()?.message, 'foreign');
});

test('with fake timers, events and media are still awaited, and the process still ends', async (t) => {
  const { code, stdout } = await runProgram(`
    import { mock } from 'node:test';
    new wx.App();
    const frame = new wx.Frame(null);
    new wx.Timer(frame).StartOnce(20);
    const fired = wx.Once(frame, wx.EVT_TIMER);
    mock.timers.enable();
    await fired;
    const video = new wx.media.MediaCtrl(frame);
    await video.LoadAsync(${JSON.stringify(clip('clip.mp4'))});
    console.log(video.Length());
    frame.Destroy();`);
  t.is(code, 0);
  t.regex(stdout, /^20\d\d$/m);
});
