import test from 'ava';
import * as wx from 'wxts';
import { newPanel, record, square } from '../support/controls.js';
import { idle, newFrame, screenshot, show, until } from '../support/gui.js';

const press = (window) => window.ProcessWindowEvent(new wx.CommandEvent(wx.wxEVT_BUTTON));

test('a window measures text in its font, or in another', (t) => {
  const window = new wx.Window(newPanel(t));
  const large = window.Font.Scaled(3);
  const [width, height, descent] = window.GetFullTextExtent('Agile', large);
  t.true(width > 2 * window.GetTextExtent('Agile').width && descent > 0);
  window.Font = large;
  t.deepEqual([...window.GetTextExtent('Agile')], [width, height]);
});

test('the theme gives each class its font and colours', (t) => {
  const { font, colFg, colBg } = wx.TextCtrl.GetClassDefaultAttributes();
  t.is(font.PointSize, new wx.TextCtrl(newPanel(t)).Font.PointSize);
  t.notDeepEqual([...colFg], [...colBg]);
});

test('a window owns its tool tip', (t) => {
  const window = new wx.Window(newPanel(t));
  const tip = new wx.ToolTip('first');
  window.ToolTip = tip;
  window.ToolTip = tip;
  window.SetToolTipString('second');
  t.deepEqual([tip.Tip, tip.Window === window], ['second', true]);
  t.throws(() => window.Parent.SetToolTip(tip), { message: /already has an owner/ });
  window.SetToolTip(null);
  t.false(wx.IsAlive(tip));
});

test('a window keeps its cursor, and converts dialog units', (t) => {
  const window = new wx.Window(newPanel(t));
  t.false(window.Cursor.IsOk());
  window.Cursor = new wx.Cursor(wx.CURSOR_HAND);
  t.true(window.Cursor.IsOk());
  const expected = [...window.ConvertDialogToPixels(new wx.Point(40, 80))];
  t.true(expected[0] > 40);
  t.deepEqual([[...window.DLG_UNIT([40, 80])], [...wx.DLG_UNIT(window, 40, 80)]], [expected, expected]);
});

test('the update region is what was refreshed', async (t) => {
  const panel = newPanel(t);
  await show(panel.Parent);
  const boxes = record(panel, wx.EVT_PAINT, () => String([...panel.UpdateRegion.GetBox()]));
  await until(() => {
    panel.RefreshRect([10, 20, 30, 40]);
    return boxes.length > 2;
  });
  t.is(boxes.at(-1), '10,20,30,40');
});

test('DestroyLater ends a window now and deletes it at idle time', async (t) => {
  const window = new wx.Window(newPanel(t));
  const { Parent: panel } = window;
  window.DestroyLater();
  t.deepEqual([wx.IsAlive(window), panel.Children], [false, []]);
  await idle();
});

test('pushed handlers see events first, newest first, until popped', (t) => {
  const window = new wx.ScrolledWindow(newPanel(t));
  const order = [];
  const [older, newer] = [new wx.EvtHandler(), new wx.EvtHandler()];
  for (const [name, target] of Object.entries({ window, older, newer }))
    record(target, wx.EVT_BUTTON, () => order.push(name));
  window.PushEventHandler(older);
  window.PushEventHandler(newer);
  t.throws(() => window.Parent.PushEventHandler(older), { message: /in a chain/ });
  t.throws(() => window.PushEventHandler(window.Parent), { message: /cannot be pushed/ });
  press(window);
  t.deepEqual(order, ['newer', 'older', 'window']);
  t.true(window.RemoveEventHandler(older));
  t.is(window.PopEventHandler(true), null);
  t.deepEqual([wx.IsAlive(older), wx.IsAlive(newer)], [true, false]);
  t.throws(() => window.PopEventHandler(), { message: /no handler has been pushed/ });
});

test('a pushed handler that is deleted while an event passes through it goes afterwards', async (t) => {
  const window = new wx.Window(newPanel(t));
  const [older, newer] = [new wx.EvtHandler(), new wx.EvtHandler()];
  for (const handler of [older, newer]) window.PushEventHandler(handler);
  window.Bind(wx.EVT_BUTTON, (event) => {
    for (let i = 0; i < 2; i++) window.PopEventHandler(true);
    event.Skip();
  });
  press(window);
  await idle();
  t.deepEqual([window.GetEventHandler(), wx.IsAlive(older), wx.IsAlive(newer)], [window, false, false]);
});

test('a window that is destroyed sheds its handlers and the mouse', async (t) => {
  const panel = newPanel(t);
  const window = new wx.Window(panel);
  const handler = new wx.EvtHandler();
  const destroyed = record(handler, wx.EVT_WINDOW_DESTROY, () => true);
  window.PushEventHandler(handler);
  await show(panel.Parent);
  window.CaptureMouse();
  panel.Destroy();
  t.deepEqual([destroyed, handler.IsUnlinked(), wx.Window.GetCapture()], [[true], true, null]);
});

test('a validator is cloned, moves data both ways and can refuse', (t) => {
  class NameValidator extends wx.Validator {
    constructor(person) {
      super();
      this.person = person;
    }
    Clone() {
      return new NameValidator(this.person);
    }
    Validate() {
      return this.Window.Value !== '';
    }
    TransferToWindow() {
      this.Window.Value = this.person.name;
      return true;
    }
    TransferFromWindow() {
      this.person.name = this.Window.Value;
      return true;
    }
  }
  const panel = newPanel(t);
  const person = { name: 'Ada' };
  const text = new wx.TextCtrl(panel, { validator: new NameValidator(person) });
  panel.InitDialog();
  t.deepEqual([text.Value, panel.Validate(), text.Validator.person], ['Ada', true, person]);
  text.Clear();
  t.false(panel.Validate());
  panel.TransferDataFromWindow();
  t.is(person.name, '');
});

test('a frame has icons and a shape', async (t) => {
  const frame = newFrame(t, { style: wx.FRAME_SHAPED, size: [100, 100] });
  frame.Icon = new wx.Icon(square());
  t.is(frame.GetIcons().GetIconByIndex(0).Width, 16);
  frame.BackgroundColour = 'red';
  t.true(frame.SetShape(new wx.Region(0, 0, 50, 50)));
  await show(frame);
  await until(() => String(screenshot(frame).at(25, 25)) === '255,0,0');
  t.notDeepEqual(screenshot(frame).at(75, 75), [255, 0, 0]);
});

test('a window owns its caret and its drop target', (t) => {
  const window = new wx.Window(newPanel(t));
  const [caret, target] = [
    new wx.Caret(window, 1, 12),
    new (class extends wx.TextDropTarget {
      OnDropText() {
        return true;
      }
    })(),
  ];
  t.throws(() => window.Parent.SetCaret(caret), { message: /another window/ });
  window.Caret = caret;
  window.DropTarget = target;
  t.is(window.Caret, caret);
  t.is(window.DropTarget, target);
  window.Destroy();
  t.deepEqual([wx.IsAlive(caret), wx.IsAlive(target)], [false, false]);
});
