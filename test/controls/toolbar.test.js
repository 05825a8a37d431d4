import test from 'ava';
import * as wx from 'wxts';
import { inHandler, messageOf, record, square } from '../support/controls.js';
import { app, click, collectGarbage, idle, newFrame, show } from '../support/gui.js';

test('a tool can clear the bar that it is on', async (t) => {
  const frame = newFrame(t);
  const bar = frame.CreateToolBar();
  const tool = bar.AddTool(wx.ID_ANY, 'Clear', square(), 'Clears');
  const field = new wx.TextCtrl(bar);
  bar.AddControl(field);
  bar.Realize();
  frame.Bind(wx.EVT_TOOL, (event) => (bar.ClearTools(), event.Skip()), tool);
  await show(frame);
  const used = wx.Once(app, wx.EVT_TOOL);
  await click(bar, [18, 18]);
  await used;
  await idle();
  t.deepEqual([bar.ToolsCount, wx.IsAlive(tool), wx.IsAlive(field)], [0, false, false]);
});

test('check and radio tools keep their state', (t) => {
  const bar = newFrame(t).CreateToolBar();
  bar.AddCheckTool(1, 'check', square());
  bar.AddSeparator();
  bar.AddRadioTool(2, 'a', square());
  bar.AddRadioTool(3, 'b', square());
  bar.ToggleTool(1, true);
  bar.ToggleTool(3, true);
  bar.EnableTool(2, false);
  t.deepEqual(
    [1, 2, 3].map((id) => bar.GetToolState(id)),
    [true, false, true],
  );
  t.deepEqual([bar.GetToolEnabled(2), bar.GetToolPos(3), bar.GetToolByPos(1).IsSeparator()], [false, 3, true]);
  t.throws(() => bar.InsertSeparator(9), { instanceOf: RangeError });
});

test('a tool carries any value, and lets it go when deleted', async (t) => {
  const bar = newFrame(t).CreateToolBar();
  const data = new WeakRef({});
  bar.AddCheckTool(1, 'a', square(), { clientData: data.deref() });
  await collectGarbage();
  t.truthy(bar.GetToolClientData(1));
  t.is(bar.FindById(1).ClientData, data.deref());
  bar.DeleteTool(1);
  await collectGarbage();
  t.is(data.deref(), undefined);
});

test('a removed tool can be put back, with its control', async (t) => {
  const bar = newFrame(t).CreateToolBar();
  const field = new wx.TextCtrl(bar, 5);
  bar.AddControl(field);
  bar.AddTool(bar.CreateTool(6, 'made', square()));
  const tool = bar.RemoveTool(5);
  t.is(tool.ToolBar, null);
  t.throws(() => bar.AddControl(field), { message: /removed tool/ });
  t.is(bar.AddTool(tool), tool);
  t.throws(() => bar.AddTool(tool), { message: /already has an owner/ });
  t.is(bar.GetToolPos(5), 1);
  bar.RemoveTool(5);
  await collectGarbage();
  t.true(wx.IsAlive(field));
  field.Destroy();
  t.false(wx.IsAlive(tool));
});

test('destroying a control removes its tool', (t) => {
  const bar = newFrame(t).CreateToolBar();
  const field = new wx.TextCtrl(bar);
  bar.AddControl(field);
  field.Destroy();
  t.is(bar.ToolsCount, 0);
});

test('a drop-down tool owns its menu', (t) => {
  const bar = newFrame(t).CreateToolBar();
  const menu = new wx.Menu();
  bar.AddTool(1, 'more', square(), '', wx.ITEM_DROPDOWN);
  bar.SetDropdownMenu(1, menu);
  t.is(bar.FindById(1).DropdownMenu, menu);
  bar.DeleteToolByPos(0);
  t.false(wx.IsAlive(menu));
});

test('tools cannot be removed while the bar updates them', async (t) => {
  const frame = newFrame(t);
  const bar = frame.CreateToolBar();
  bar.AddTool(1, 'a', square());
  const messages = record(bar, wx.EVT_UPDATE_UI, () => messageOf(() => bar.ClearTools()));
  bar.UpdateWindowUI();
  t.regex(messages[0], /updating its tools/);
});

test('a frame can replace its bars inside a handler, and make its own', (t) => {
  class Bar extends wx.ToolBar {}
  class Frame extends wx.Frame {
    OnCreateToolBar(style, id, name) {
      return new Bar(this, { id, style, name });
    }
  }
  const frame = newFrame(t, {}, Frame);
  frame.CreateToolBar();
  const second = inHandler(() => frame.ToolBar.Destroy() && frame.CreateToolBar());
  t.true(second instanceof Bar);
  t.is(frame.ToolBar, second);
  t.throws(() => newFrame(t).SetToolBar(second), { message: /child of the frame/ });
});
