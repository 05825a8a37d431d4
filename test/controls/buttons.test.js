import test from 'ava';
import * as wx from 'wxts';
import { newPanel, square } from '../support/controls.js';
import { click, screenshot, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

async function clicked(control, binder, point) {
  await show(control.TopLevelParent);
  const event = wx.Once(control, binder);
  await click(control, point);
  return event;
}

test('a button reports a click, and can be the default', async (t) => {
  const button = new wx.Button(newPanel(t), wx.ID_OK);
  button.SetDefault();
  t.is(button.TopLevelParent.DefaultItem, button);
  t.is(button.LabelText, 'OK');
  t.is((await clicked(button, wx.EVT_BUTTON)).GetEventObject(), button);
});

test('a bitmap button shows its picture', async (t) => {
  const panel = newPanel(t);
  const button = new wx.BitmapButton(panel, { bitmap: square([0, 0, 255]) });
  await show(panel.Parent);
  const [width, height] = button.Size;
  await until(() => String(screenshot(button).at(width >> 1, height >> 1)) === '0,0,255');
  // Windows wants them all of one size.
  const side = isWindows ? 16 : 8;
  button.SetBitmapPressed(square([0, 255, 0], side));
  t.is(button.BitmapPressed.ConvertToImage().GetGreen(0, 0), 255);
  t.is(button.BitmapPressed.Width, side);
  t.true(wx.BitmapButton.NewCloseButton(panel, wx.ID_CLOSE).Destroy());
});

for (const [name, make] of Object.entries({
  ToggleButton: (panel) => new wx.ToggleButton(panel, { label: 'Bold' }),
  BitmapToggleButton: (panel) => new wx.BitmapToggleButton(panel, { label: square() }),
})) {
  test(`a ${name} stays down`, async (t) => {
    const button = make(newPanel(t));
    t.true((await clicked(button, wx.EVT_TOGGLEBUTTON)).IsChecked());
    t.true(button.Value);
  });
}

test('a check box has two states, or three', async (t) => {
  const box = new wx.CheckBox(newPanel(t), { label: 'Loop', style: wx.CHK_3STATE });
  t.true((await clicked(box, wx.EVT_CHECKBOX)).IsChecked());
  box.ThreeStateValue = wx.CHK_UNDETERMINED;
  t.is(box.Get3StateValue(), wx.CHK_UNDETERMINED);
});

test('one radio button of a group is on at a time', async (t) => {
  const panel = newPanel(t);
  const first = new wx.RadioButton(panel, { label: 'a', style: wx.RB_GROUP });
  const second = new wx.RadioButton(panel, { label: 'b', pos: [0, 50] });
  await clicked(second, wx.EVT_RADIOBUTTON);
  t.deepEqual([first.Value, second.Value], [false, true]);
  t.is(second.FirstInGroup, first);
});

test('a radio box lays its items out, and treats them singly', (t) => {
  const box = new wx.RadioBox(newPanel(t), { choices: ['a', 'b', 'c'], majorDimension: 2 });
  t.is(box.ColumnCount, 2);
  box.Selection = 2;
  box.EnableItem(0, false);
  box.SetItemLabel(2, 'z');
  box.SetItemToolTip(1, 'tip');
  t.deepEqual([box.StringSelection, box.IsItemEnabled(0), box.GetItemToolTip(1).Tip], ['z', false, 'tip']);
  t.throws(() => box.ShowItem(3), { instanceOf: RangeError });
});

test('a spin button steps within its range', async (t) => {
  const spin = new wx.SpinButton(newPanel(t));
  spin.Max = 5;
  spin.Value = 9;
  t.deepEqual([spin.Range, spin.Value], [[0, 5], 5]);
  t.is((await clicked(spin, wx.EVT_SPIN_DOWN, [10, isWindows ? spin.Size.height - 4 : 15])).Position, 4);
});

test('spin controls step by their increment', async (t) => {
  const up = isWindows ? 5 : 15;
  const whole = new wx.SpinCtrl(newPanel(t), { min: -5, max: 5, initial: 2 });
  t.is((await clicked(whole, wx.EVT_SPINCTRL, [whole.Size.width - 12, up])).Position, 3);
  const real = new wx.SpinCtrlDouble(whole.Parent, { pos: [0, 60], initial: 1, inc: 0.5 });
  t.is((await clicked(real, wx.EVT_SPINCTRLDOUBLE, [real.Size.width - 12, up])).Value, 1.5);
  t.throws(() => real.SetDigits(99), { instanceOf: RangeError });
});

test('a slider follows a click', async (t) => {
  const slider = new wx.Slider(newPanel(t), { minValue: 10, maxValue: 20, value: 10, size: [300, -1] });
  t.true((await clicked(slider, wx.EVT_SLIDER)).GetInt() > 10);
  t.deepEqual(slider.Range, [10, 20]);
});

test('a scroll bar keeps its thumb within its range', (t) => {
  const bar = new wx.ScrollBar(newPanel(t), { style: wx.SB_VERTICAL });
  bar.SetScrollbar(0, 10, 100, 20);
  bar.ThumbPosition = 500;
  t.deepEqual([bar.ThumbPosition, bar.ThumbSize, bar.Range, bar.PageSize, bar.IsVertical()], [90, 10, 100, 20, true]);
});

test('a radio box that was never created can be destroyed', (t) => {
  const box = new wx.RadioBox();
  box.Destroy();
  t.false(wx.IsAlive(box));
});
