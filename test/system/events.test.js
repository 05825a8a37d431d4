import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { click, newFrame, pressKeys, show, until, xdotool } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

const press = (window) => window.ProcessWindowEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, window.Id));

// These come from hardware or from the desktop, so the test makes them itself.
const made = [
  ['EVT_GESTURE_PAN', () => new wx.PanGestureEvent(), { Delta: new wx.Point(1, 2) }],
  ['EVT_GESTURE_ZOOM', () => new wx.ZoomGestureEvent(), { ZoomFactor: 1.5 }],
  ['EVT_GESTURE_ROTATE', () => new wx.RotateGestureEvent(), { RotationAngle: 0.5 }],
  ['EVT_TWO_FINGER_TAP', () => new wx.TwoFingerTapEvent(), { Position: new wx.Point(3, 4) }],
  ['EVT_LONG_PRESS', () => new wx.LongPressEvent(), { Id: 1 }],
  ['EVT_PRESS_AND_TAP', () => new wx.PressAndTapEvent(), { Id: 2 }],
  ['EVT_JOYSTICK_EVENTS', () => new wx.JoystickEvent(wx.wxEVT_JOY_BUTTON_DOWN, wx.JOY_BUTTON2), { Id: 3 }],
  ['EVT_NAVIGATION_KEY', () => new wx.NavigationKeyEvent(), { Direction: false }],
  ['EVT_MOUSE_CAPTURE_CHANGED', () => new wx.MouseCaptureChangedEvent(), { Id: 4 }],
  ['EVT_DISPLAY_CHANGED', () => new wx.DisplayChangedEvent(), { Id: 5 }],
  ['EVT_SYS_COLOUR_CHANGED', () => new wx.SysColourChangedEvent(), { Id: 6 }],
  ['EVT_FULLSCREEN', () => new wx.FullScreenEvent(), { Id: 7 }],
  ['EVT_DROP_FILES', () => new wx.DropFilesEvent(wx.wxEVT_DROP_FILES, ['a']), { Id: 8 }],
  ['EVT_COMMAND_ENTER', () => new wx.CommandEvent(wx.wxEVT_COMMAND_ENTER), { Int: 9 }],
];

test('each binder gets its events, whose copies keep their class and values', async (t) => {
  const handler = new wx.EvtHandler();
  for (const [binder, make, values] of made) {
    const event = Object.assign(make(), values);
    wx.PostEvent(handler, event);
    const arrived = await wx.Once(handler, wx[binder]);
    t.true(arrived !== event && arrived.constructor === event.constructor, binder);
    for (const [name, value] of Object.entries(values)) t.deepEqual(arrived[name], value);
  }
});

test('real input sends cursor, scroll, copy and lost-capture events', async (t) => {
  const frame = newFrame(t);
  const field = new wx.TextCtrl(frame, { value: 'text', pos: [300, 0] });
  const window = new wx.Window(frame, { size: [200, 200], style: wx.VSCROLL });
  window.SetScrollbar(wx.VERTICAL, 0, 10, 100);
  await show(frame);

  const cursor = wx.Once(window, wx.EVT_SET_CURSOR);
  await xdotool('mousemove', ...window.ClientToScreen([20, 30]));
  t.like(await cursor, { X: 20, Y: 30 });

  const scrolled = wx.Once(window, wx.EVT_SCROLLWIN);
  await click(window, [20, 30], 5);
  t.like(await scrolled, { Orientation: wx.VERTICAL });

  const copied = wx.Once(frame, wx.EVT_TEXT_COPY);
  await click(field);
  await pressKeys(field, 'ctrl+a', 'ctrl+c');
  t.true((await copied) instanceof wx.ClipboardTextEvent);

  let lost;
  window.Bind(wx.EVT_MOUSE_CAPTURE_LOST, (event) => (lost = event));
  window.CaptureMouse();
  void new wx.Dialog(frame).ShowModalAsync();
  t.true(lost instanceof wx.MouseCaptureLostEvent);
});

test("an event gives its item's client data only while the item has it", async (t) => {
  const frame = newFrame(t);
  const list = new wx.ListBox(frame);
  const data = { name: 'second' };
  list.Append('first');
  list.Append('second', data);
  await show(frame);
  list.SetSelection(0);
  const selected = wx.Once(list, wx.EVT_LISTBOX);
  await click(list, [20, isWindows ? Math.round(list.CharHeight * 1.5) : 35]);
  const event = await selected;
  t.is(event.ClientData, data);
  list.Clear();
  t.is(event.GetClientData(), null);
});

test('a filter sees events first and can swallow them', (t) => {
  class Filter extends wx.EventFilter {
    FilterEvent(event) {
      return event.EventType === wx.wxEVT_BUTTON ? wx.EventFilter.Event_Ignore : wx.EventFilter.Event_Skip;
    }
  }
  const [frame, filter] = [newFrame(t), new Filter()];
  frame.Bind(wx.EVT_BUTTON, () => undefined);
  wx.EvtHandler.AddFilter(filter);
  t.throws(() => wx.EvtHandler.AddFilter(filter), { message: /added already/ });
  t.false(press(frame));
  wx.EvtHandler.RemoveFilter(filter);
  t.true(press(frame));
});

test('a blocker keeps events from a window until it is disposed of, and may outlive it', async (t) => {
  const frame = newFrame(t);
  const button = new wx.Button(frame);
  let presses = 0;
  button.Bind(wx.EVT_BUTTON, () => presses++);
  const blocker = new wx.EventBlocker(button, wx.wxEVT_MENU);
  press(button);
  blocker.Block(wx.wxEVT_BUTTON);
  press(button);
  blocker[Symbol.dispose]();
  press(button);
  t.is(presses, 2);

  const all = new wx.EventBlocker(button);
  press(button);
  frame.Destroy();
  await until(() => !wx.IsAlive(button));
  all[Symbol.dispose]();
  t.is(presses, 2);
});

test("the App's own FilterEvent and OnPreInit are called", async (t) => {
  const program = `class App extends wx.App {
      OnPreInit() { console.log('pre'); }
      OnInit() { new wx.EvtHandler().ProcessEvent(new wx.PyEvent(5)); }
      FilterEvent(event) { if (event.Id === 5) console.log('seen'); return -1; }
    }
    await new App().MainLoop();`;
  t.like(await runProgram(program), { code: 0, stdout: 'pre\nseen\n' });
});

test('propagation is held back for a scope', (t) => {
  const event = new wx.CommandEvent();
  const disabler = new wx.PropagationDisabler(event);
  t.false(event.ShouldPropagate());
  disabler[Symbol.dispose]();
  event.ResumePropagation(1);
  const once = new wx.PropagateOnce(event);
  t.false(event.ShouldPropagate());
  once[Symbol.dispose]();
  t.true(event.ShouldPropagate());
});

test("NewIdRef's ids are distinct, and serve as ids and as sources", (t) => {
  const frame = newFrame(t);
  const [id, other, third] = [wx.NewIdRef(), ...wx.NewIdRef(2)];
  t.is(new Set([id, other, third, wx.IdManager.ReserveId()]).size, 4);
  frame.Bind(wx.EVT_BUTTON, (event) => t.is(event.Id, id), id);
  t.deepEqual(
    [id, other].map((each) => press(new wx.Button(frame, each))),
    [true, false],
  );
  t.throws(() => frame.Bind(wx.EVT_BUTTON, () => undefined, 5), { message: /source/ });
});

test('a PyTimer calls its function until its runner ends', async (t) => {
  let ticks = 0;
  const timer = new wx.PyTimer(() => ticks++);
  const runner = new wx.TimerRunner(timer, 1);
  await until(() => ticks >= 2);
  runner[Symbol.dispose]();
  t.false(timer.IsRunning());
});
