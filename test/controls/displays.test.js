import test from 'ava';
import * as wx from 'wxts';
import { newPanel, square } from '../support/controls.js';
import { click, screenshot, show, until } from '../support/gui.js';

test('a label wraps, and drops its mnemonic', (t) => {
  const label = new wx.StaticText(newPanel(t), { label: '&one two three' });
  t.is(label.LabelText, 'one two three');
  const { height } = label.BestSize;
  label.Wrap(label.GetTextExtent('three').width + 2);
  t.true(label.BestSize.height > height);
});

test('Control shortens a label to fit', (t) => {
  const dc = new wx.ClientDC(newPanel(t));
  t.regex(wx.Control.Ellipsize('a rather long label', dc, wx.ELLIPSIZE_END, 60), /^a r.*(\.\.\.|…)$/);
  t.is(wx.Control.EscapeMnemonics('a&b'), 'a&&b');
});

test('a static line is thin across its direction', (t) => {
  const line = new wx.StaticLine(newPanel(t), { size: [-1, 50], style: wx.LI_VERTICAL });
  t.true(line.IsVertical());
  t.true(line.Size.width <= wx.StaticLine.GetDefaultSize());
});

test('a static bitmap shows the picture it was last given', async (t) => {
  const picture = new wx.StaticBitmap(newPanel(t), { bitmap: square() });
  await show(picture.TopLevelParent);
  picture.Bitmap = square([0, 255, 0], 32);
  await until(() => String(screenshot(picture).at(8, 8)) === '0,255,0');
  t.is(picture.Bitmap.Width, 32);
});

test('a gauge refuses a value past its range', (t) => {
  const gauge = new wx.Gauge(newPanel(t), { range: 10 });
  gauge.Value = 7;
  t.throws(() => gauge.SetValue(11), { instanceOf: wx.wxAssertionError });
  t.is(gauge.Value, 7);
});

test('an activity indicator starts and stops', (t) => {
  const spinner = new wx.ActivityIndicator(newPanel(t));
  spinner.Start();
  t.true(spinner.IsRunning());
  spinner.Stop();
  t.false(spinner.IsRunning());
});

test('an info bar shows with its message, and keeps its buttons', (t) => {
  const bar = new wx.InfoBar(newPanel(t));
  t.false(bar.IsShown());
  bar.AddButton(wx.ID_UNDO);
  bar.AddButton(7, 'Details');
  t.throws(() => bar.AddButton(8), { message: /label or a stock id/ });
  bar.ShowMessage('Deleted');
  bar.RemoveButton(wx.ID_UNDO);
  t.deepEqual([bar.IsShown(), bar.ButtonCount, bar.GetButtonId(0)], [true, 1, 7]);
  bar.Dismiss();
  t.false(bar.IsShown());
});

test('a collapsible pane opens on a click, and keeps its pane', async (t) => {
  const pane = new wx.CollapsiblePane(newPanel(t), { label: 'More', size: [200, 100], style: wx.CP_NO_TLW_RESIZE });
  await show(pane.TopLevelParent);
  const changed = wx.Once(pane, wx.EVT_COLLAPSIBLEPANE_CHANGED);
  await click(pane, [8, 8]);
  t.false((await changed).Collapsed);
  t.true(pane.IsExpanded());
  t.throws(() => pane.Pane.Destroy(), { message: /part of its CollapsiblePane/ });
  pane.DestroyChildren();
  t.true(wx.IsAlive(pane.Pane));
});

test('a collapsible header turns on a click', async (t) => {
  const header = new wx.CollapsibleHeaderCtrl(newPanel(t), { label: 'More', size: [100, 30] });
  await show(header.TopLevelParent);
  const changed = wx.Once(header, wx.EVT_COLLAPSIBLEHEADER_CHANGED);
  await click(header);
  await changed;
  t.false(header.IsCollapsed());
});

test('a status bar has fields with widths and a stack of texts', (t) => {
  const frame = newPanel(t).Parent;
  const bar = frame.CreateStatusBar(2);
  frame.SetStatusWidths([-1, 80]);
  frame.SetStatusText('ready', 1);
  frame.PushStatusText('busy', 1);
  t.deepEqual([bar.GetField(1).Text, bar.GetField(1).Width], ['busy', 80]);
  frame.PopStatusText(1);
  t.is(bar.GetStatusText(1), 'ready');
  t.throws(() => bar.GetField(2), { instanceOf: RangeError });
});
