import test from 'ava';
import * as wx from 'wxts';
import { click, collectGarbage, idle, newFrame, pressKeys, reportedErrors, show, until } from '../support/gui.js';

function send(window, id = window.GetId()) {
  const event = new wx.CommandEvent(wx.wxEVT_BUTTON, id);
  event.SetEventObject(window);
  return window.ProcessWindowEvent(event);
}

test('a real click reaches the handler, whose await resumes with no further event', async (t) => {
  const frame = newFrame(t);
  const button = new wx.Button(new wx.Panel(frame), { label: 'Go' });
  const resumed = new Promise((resolve) => {
    frame.Bind(
      wx.EVT_BUTTON,
      async function (event) {
        await null;
        resolve({ self: this, event });
      },
      button,
    );
  });
  await show(frame);
  await click(button);
  const { self, event } = await resumed;
  t.is(self, frame);
  t.is(event.constructor, wx.CommandEvent);
  t.is(event.GetEventObject(), button);
});

test('real keys arrive as key events with their modifiers', async (t) => {
  const frame = newFrame(t);
  const keys = [];
  frame.Bind(wx.EVT_CHAR_HOOK, (event) => keys.push([event.GetKeyCode(), event.ControlDown()]));
  new wx.Button(frame).SetFocus();
  await show(frame);
  await pressKeys(frame, 'ctrl+k');
  await until(() => keys.length >= 2);
  t.deepEqual(keys.at(-1), [75, true]);
});

test('handlers run newest first, for as long as each skips, and then the parents do', (t) => {
  const frame = newFrame(t);
  const button = new wx.Button(frame);
  const order = [];
  const note = (name, skips) => (event) => (order.push(name), event.Skip(skips));
  frame.Bind(wx.EVT_BUTTON, note('never', true));
  frame.Bind(wx.EVT_BUTTON, note('frame', false));
  button.Bind(wx.EVT_BUTTON, note('older', true));
  button.Bind(wx.EVT_BUTTON, note('newer', true));
  t.true(send(button));
  t.deepEqual(order, ['newer', 'older', 'frame']);
});

test('ids and ranges filter, and Unbind undoes one binding', (t) => {
  const frame = newFrame(t);
  const seen = [];
  const handler = (event) => seen.push(event.GetId());
  frame.Bind(wx.EVT_BUTTON, handler, { id: 10 });
  frame.Bind(wx.EVT_BUTTON, handler, null, 20, 22);
  t.deepEqual(
    [9, 10, 21, 23].map((id) => send(frame, id)),
    [false, true, true, false],
  );
  t.false(frame.Unbind(wx.EVT_BUTTON, { id: 10, handler: () => {} }));
  t.true(frame.Unbind(wx.EVT_BUTTON, { id: 10, handler }));
  t.deepEqual([send(frame, 10), send(frame, 22)], [false, true]);
  t.deepEqual(seen, [10, 21, 22]);
});

test('a handler unbound during the event does not run', (t) => {
  const frame = newFrame(t);
  const older = () => t.fail();
  frame.Bind(wx.EVT_BUTTON, older);
  frame.Bind(wx.EVT_BUTTON, (event) => {
    frame.Unbind(wx.EVT_BUTTON, { handler: older });
    event.Skip();
  });
  t.false(send(frame));
});

test('after its handlers an event still answers, but Skip and Veto say it is too late', (t) => {
  const frame = newFrame(t);
  let kept;
  frame.Bind(wx.EVT_CLOSE, (event) => (kept = event).Veto());
  t.false(frame.Close());
  t.true(kept.GetVeto());
  t.is(kept.GetEventObject(), frame);
  t.throws(() => kept.Skip(), { message: /^Event.Skip: .* before the handler's first await/ });
  t.throws(() => kept.Veto(), { message: /^CloseEvent.Veto: .* before the handler's first await/ });
});

test('a kept event forgets an object that has been destroyed', (t) => {
  const frame = newFrame(t);
  const window = new wx.Window(frame);
  let kept;
  window.Bind(wx.EVT_SIZE, (event) => (kept = event));
  window.SetSize(30, 40);
  window.Destroy();
  for (let i = 0; i < 20; i++) new wx.Window(frame);
  t.deepEqual([kept.GetEventObject(), ...kept.GetSize()], [null, 30, 40]);
});

test('each of many kept events has its own values, however long it goes unread', async (t) => {
  const window = new wx.Window(newFrame(t));
  const kept = new Map();
  let width;
  window.Bind(wx.EVT_SIZE, (event) => width % 7 === 0 && kept.set(width, Object.freeze(event)));
  for (width = 100; width < 1000; width++) window.SetSize(width, 40);
  await collectGarbage();
  for (let i = 0; i < 1000; i++) window.SendSizeEvent();
  t.is(kept.size, 128);
  for (const [expected, event] of kept) t.is(event.GetSize().width, expected);
});

test("wx's event is one object to the handlers that it is passed on to, during its own and afterwards", (t) => {
  const window = new wx.Window(newFrame(t));
  const other = new wx.EvtHandler();
  const seen = [];
  other.Bind(wx.EVT_SIZE, (event) => seen.push(event));
  window.Bind(wx.EVT_SIZE, (event) => seen.push(event) && other.ProcessEvent(event));
  window.SendSizeEvent();
  other.ProcessEvent(seen[0]);
  t.is(seen.length, 3);
  t.is(new Set(seen).size, 1);
  seen[0][Symbol.dispose]();
  t.false(wx.IsAlive(seen[0]));
});

test('an event that another object pointed to when its handlers returned can be kept too', (t) => {
  const window = new wx.Window(newFrame(t));
  let kept, disabler;
  window.Bind(wx.EVT_SIZE, (event) => (disabler = new wx.PropagationDisabler((kept = event))));
  window.SetSize(30, 40);
  t.deepEqual([wx.IsAlive(disabler), ...kept.GetSize()], [false, 30, 40]);
});

test('Once gives the next event and lets it go on', async (t) => {
  const frame = newFrame(t);
  const next = wx.Once(frame, wx.EVT_BUTTON);
  t.false(send(frame, 5));
  send(frame, 6);
  t.is((await next).GetId(), 5);
});

test("Once rejects on its signal and on its window's destruction, but not on a child's", async (t) => {
  const panel = new wx.Panel(newFrame(t));
  const controller = new AbortController();
  const aborted = wx.Once(panel, wx.EVT_BUTTON, { signal: controller.signal });
  const served = wx.Once(panel, wx.EVT_BUTTON);
  controller.abort('enough');
  t.is((await t.throwsAsync(aborted, { name: 'AbortError' })).cause, 'enough');
  new wx.Button(panel).Destroy();
  send(panel, 5);
  t.is((await served).GetId(), 5);
  const orphaned = wx.Once(panel, wx.EVT_BUTTON);
  panel.Destroy();
  await t.throwsAsync(orphaned, { name: 'AbortError', message: /destroyed/ });
});

test('code that awaits one queued event is back in time for the next', async (t) => {
  const frame = newFrame(t);
  for (const id of [1, 2, 3]) wx.CallAfter(send, frame, id);
  const ids = [];
  while (ids.length < 3) ids.push((await wx.Once(frame, wx.EVT_BUTTON)).GetId());
  t.deepEqual(ids, [1, 2, 3]);
});

test('what a handler throws or rejects with goes to App.OnError, and wx carries on', async (t) => {
  const frame = newFrame(t);
  frame.Bind(wx.EVT_BUTTON, () => Promise.reject(new Error('later')), { id: 1 });
  frame.Bind(
    wx.EVT_BUTTON,
    () => {
      throw new Error('at once');
    },
    { id: 2 },
  );
  t.deepEqual([send(frame, 1), send(frame, 2)], [true, true]);
  await idle();
  t.deepEqual(
    reportedErrors.splice(0).map((error) => error.message),
    ['at once', 'later'],
  );
});

test('a handler that recurses without end is an error, not a crash', (t) => {
  const frame = newFrame(t);
  frame.Bind(wx.EVT_BUTTON, () => send(frame));
  send(frame);
  t.true(reportedErrors.splice(0).every((error) => error instanceof RangeError));
  t.true(wx.IsAlive(frame));
});
