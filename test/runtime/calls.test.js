import test from 'ava';
import * as wx from 'wxts';
import { newFrame } from '../support/gui.js';

test('arguments go by position, by keyword, or both', (t) => {
  const frame = newFrame(t);
  const byPosition = new wx.Button(frame, 7, 'Go', [1, 2], [90, 40]);
  const mixed = new wx.Button(frame, 7, { size: [90, 40], label: 'Go', pos: new wx.Point(1, 2) });
  const byKeyword = new wx.Button({ parent: frame, id: 7, label: 'Go', pos: [1, 2], size: new wx.Size(90, 40) });
  for (const button of [byPosition, mixed, byKeyword]) {
    t.deepEqual([button.GetId(), button.GetLabel(), ...button.GetRect()], [7, 'Go', 1, 2, 90, 40]);
  }
});

test('undefined takes the default, and null is None', (t) => {
  const frame = newFrame(t);
  const button = new wx.Button(frame, undefined, 'Go', undefined, undefined, undefined, undefined, undefined);
  t.is(button.GetName(), 'button');
  t.is(frame.GetParent(), null);
});

test('the overload is chosen by the arguments', (t) => {
  const window = new wx.Window(newFrame(t));
  const rectAfter = (...args) => (window.SetSize(...args), [...window.GetRect()]);
  t.deepEqual(rectAfter(1, 2, 30, 40), [1, 2, 30, 40]);
  t.deepEqual(rectAfter(50, 60), [1, 2, 50, 60]);
  t.deepEqual(rectAfter([70, 80]), [1, 2, 70, 80]);
  t.deepEqual(rectAfter([3, 4, 5, 6]), [3, 4, 5, 6]);
  t.deepEqual(rectAfter({ height: 9, width: 8 }), [3, 4, 8, 9]);
  t.deepEqual(rectAfter(101 / 2, 20), [3, 4, 50, 20]);
});

test('output parameters come back as a tuple, and lists as arrays', (t) => {
  const frame = newFrame(t);
  const children = [new wx.Panel(frame), new wx.Panel(frame)];
  t.true(frame.GetChildren().every((child, i) => child === children[i]));
  const sizer = new wx.GridBagSizer();
  t.deepEqual(sizer.Add(children[0], [1, 2], [3, 4]).GetEndPos(), [3, 5]);
});

test('properties read and write through their methods', (t) => {
  const frame = newFrame(t);
  frame.Title = 'Renamed';
  frame.Enabled = false;
  t.deepEqual([frame.GetTitle(), frame.IsEnabled(), frame.Title], ['Renamed', false, 'Renamed']);
});

test('text crosses unchanged, whatever its length or script', (t) => {
  const frame = newFrame(t);
  for (const text of ['', 'é', '日本語', '😀 a\0b', 'x'.repeat(48), 'é'.repeat(49), '😀'.repeat(5000)]) {
    frame.SetName(text);
    t.is(frame.GetName(), text);
  }
  frame.SetName('a\ud800b');
  t.is(frame.GetName(), 'a\ufffdb');
});

test('lists longer than the stream cross in both directions', (t) => {
  const frame = newFrame(t);
  const sizer = new wx.BoxSizer();
  for (let i = 0; i < 6000; i++) sizer.AddSpacer(i);
  t.is(sizer.GetChildren().at(-1).GetSpacer().width, 5999);
  const entries = Array.from({ length: 9000 }, (_, i) => [wx.ACCEL_CTRL, 65, i]);
  frame.SetAcceleratorTable(new wx.AcceleratorTable(entries));
  t.true(frame.GetAcceleratorTable().IsOk());
});

test('a plain object is data where the parameter takes any value', (t) => {
  const data = { border: 5 };
  t.is(new wx.BoxSizer().Add(1, 1, 0, 0, 0, data).GetUserData(), data);
  t.is(new wx.BoxSizer().Add(1, 1, { userData: data }).GetUserData(), data);
});

test('each wrong call names the class, the method and the mistake', (t) => {
  const frame = newFrame(t);
  const cases = [
    [() => frame.SetTitle(5), TypeError, 'TopLevelWindow.SetTitle: title must be a string, not 5'],
    [() => frame.SetTitle(), TypeError, 'TopLevelWindow.SetTitle: title is missing; it must be a string'],
    [() => frame.GetId(1), TypeError, 'Window.GetId: takes at most 0 arguments, not 1'],
    [
      () => frame.SetId(NaN),
      RangeError,
      /^Window.SetId: winid must be a number from -2147483648 to 2147483647, not NaN$/,
    ],
    [() => frame.SetSize(1, 2 ** 40), RangeError, /^Window.SetSize: height must be .* The forms are/],
    [
      () => new wx.Frame(null, { titel: 'x' }),
      TypeError,
      /^new Frame: unknown keyword "titel"; the keywords are parent, id, title/,
    ],
    [() => new wx.Frame(null, 1, { id: 2 }), TypeError, 'new Frame: id is given both by position and by keyword'],
    [() => new wx.Button(null), TypeError, /^new Button: parent must be a Window, not null/],
    [() => frame.SetSizer(frame), TypeError, 'Window.SetSizer: sizer must be a Sizer or null, not a Frame'],
    [() => frame.SetMinSize([1]), TypeError, 'Window.SetMinSize: size must be a Size or [width, height], not [1]'],
    [() => frame.SetBackgroundColour('no such'), RangeError, /^Window.SetBackgroundColour: colour must be a Colour/],
    [() => frame.GetId.call({}), TypeError, 'Window.GetId: this must be a Window, not an object'],
    [() => frame.GetId.call(new wx.Menu()), TypeError, 'Window.GetId: this object must be a Window, not a Menu'],
    [() => new wx.AnyButton(), TypeError, 'new AnyButton: only wx makes objects of this class'],
    [() => frame.Bind(wx.wxEVT_BUTTON, () => {}), TypeError, /^EvtHandler.Bind: event must be an event binder/],
    [() => frame.Bind(wx.EVT_BUTTON, 'OnGo'), TypeError, 'EvtHandler.Bind: handler must be a function, not "OnGo"'],
  ];
  for (const [call, instanceOf, message] of cases) t.throws(call, { instanceOf, message });
});

test("wx's assertions throw from the call that caused them", (t) => {
  const frame = newFrame(t);
  t.throws(() => frame.SetStatusText('no bar'), {
    instanceOf: wx.wxAssertionError,
    message: /^Frame.SetStatusText: no statusbar/,
  });
  t.is(frame.GetChildren().length, 0);
});

test('an argument that calls wx while it is read is refused', (t) => {
  const frame = newFrame(t);
  const size = Object.defineProperty([0, 5], 0, { get: () => frame.GetId() && 5 });
  t.throws(() => frame.SetMinSize(size), { message: /an argument keeps calling wx/ });
});

test('a window made in two steps refuses calls until Create, and a second Create', (t) => {
  const frame = newFrame(t);
  const button = new wx.Button();
  t.throws(() => button.GetLabel(), { message: 'Window.GetLabel: the window is not created yet; call Create() first' });
  t.throws(() => new wx.BoxSizer().Add(button), { message: /window is a Button that is not created yet/ });
  t.throws(() => wx.Window.prototype.Create.call(button, frame), { message: /must be created by Button.Create/ });
  t.throws(() => button.Create(button), { message: 'Button.Create: a window cannot be put inside itself' });
  button.Hide();
  t.true(button.Create(frame, { label: 'Late' }));
  t.deepEqual([button.GetLabel(), button.IsShown()], ['Late', false]);
  t.throws(() => button.Create(frame), { message: 'Button.Create: the window has already been created' });
});

test('enum members are flat constants too', (t) => {
  t.is(wx.Orientation.VERTICAL, wx.VERTICAL);
  t.deepEqual([wx.ID_OK, wx.VERTICAL, wx.WXK_F1, wx.VSCROLL], [5100, 8, 340, -(2 ** 31)]);
});

test('a method that has been specialised answers and refuses as before', (t) => {
  const window = new wx.Window(newFrame(t));
  const sizer = new wx.BoxSizer();
  const data = {};
  const outcomes = () =>
    [[5, 6], [[7, 8]], [{ width: 9, height: 10 }], [1, 2, 3, 4, undefined], [NaN, 1], ['big'], []].map((args) => {
      try {
        window.SetSize(...args);
        return [...window.GetSize(), sizer.Add(1, 1, 0, 0, 0, data).GetUserData() === data];
      } catch (error) {
        return error.message;
      }
    });
  const cold = outcomes();
  for (let i = 0; i < 250; i++) outcomes();
  t.deepEqual(outcomes(), cold);
  window.Destroy();
  t.throws(() => window.GetSize(), { instanceOf: wx.DeadObjectError });
});

test('where wxPython spells a keyword differently in one class, that spelling works', (t) => {
  const frame = newFrame(t);
  const box = new wx.ComboBox(frame);
  box.SetValue({ text: 'abc' });
  const drawn = new wx.adv.OwnerDrawnComboBox(frame, { value: 'abcdef', choices: ['one'] });
  drawn.Remove({ frm: 0, to: 1 });
  drawn.Replace({ frm: 0, to: 2, text: 'X' });
  drawn.SetSelection({ frm: 1, to: 3 });
  drawn.SetString({ n: 0, s: 'two' });
  t.deepEqual([box.Value, drawn.Value, drawn.TextCtrl.StringSelection, drawn.Strings], ['abc', 'Xdef', 'de', ['two']]);
  t.is(new wx.ZoomGestureEvent({ windid: 3 }).Id, 3);
});
