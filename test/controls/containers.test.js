import test from 'ava';
import * as wx from 'wxts';
import { inHandler, newPanel } from '../support/controls.js';
import { idle, newFrame, screenshot, show, until, xdotool } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

function newSplitter(t) {
  const splitter = new wx.SplitterWindow(newFrame(t), { style: wx.SP_LIVE_UPDATE });
  const panes = [new wx.Panel(splitter), new wx.Panel(splitter)];
  splitter.SplitVertically(...panes, 200);
  return { splitter, panes };
}

test('dragging the sash resizes the panes', async (t) => {
  const { splitter, panes } = newSplitter(t);
  await show(splitter.Parent);
  const moved = wx.Once(splitter, wx.EVT_SPLITTER_SASH_POS_CHANGED);
  const [x, y] = splitter.ClientToScreen(200, 100);
  await xdotool('mousemove', x, y, 'mousedown', 1, 'mousemove', x + 50, y, 'mouseup', 1);
  t.is((await moved).SashPosition, 250);
  await until(() => panes[0].Size.width === 250);
});

test('a splitter lets go of a pane that is destroyed or reparented', async (t) => {
  const { splitter, panes } = newSplitter(t);
  await show(splitter.Parent);
  inHandler(() => panes[0].Destroy());
  t.deepEqual([splitter.IsSplit(), splitter.Window1 === panes[1]], [false, true]);
  panes[1].Reparent(splitter.Parent);
  await idle();
  t.is(splitter.Window1, null);
  t.throws(() => splitter.Initialize(panes[1]), { message: /child of the splitter/ });
});

for (const Scrolled of [wx.ScrolledWindow, wx.ScrolledCanvas]) {
  test(`${Scrolled.name} scrolls what OnDraw draws`, async (t) => {
    class Canvas extends Scrolled {
      OnDraw(dc) {
        dc.SetBrush(wx.RED_BRUSH);
        dc.DrawRectangle(100, 200, 40, 40);
      }
    }
    const canvas = new Canvas(newFrame(t));
    canvas.SetScrollbars(10, 10, 200, 200);
    await show(canvas.Parent);
    canvas.Scroll(10, 20);
    await until(() => String(screenshot(canvas).at(20, 20)) === '255,0,0');
    t.deepEqual([...canvas.GetViewStart()], [10, 20]);
    t.deepEqual(canvas.CalcUnscrolledPosition(1, 2), [101, 202]);
  });
}

test('a scrolled window goes back to scrolling itself when its target is destroyed', (t) => {
  const scrolled = new wx.ScrolledWindow(newPanel(t));
  const holder = new wx.Panel(scrolled);
  scrolled.TargetWindow = new wx.Window(holder);
  holder.Destroy();
  t.is(scrolled.TargetWindow, scrolled);
  t.throws(() => scrolled.SetTargetWindow(scrolled.Parent), { message: /lie inside/ });
});

test('a mini frame is a frame of its own', async (t) => {
  const frame = newFrame(t, { title: 'Tools', size: [200, 100] }, wx.MiniFrame);
  const panel = new wx.Panel(frame);
  await show(frame);
  t.is(frame.Title, 'Tools');
  t.true(panel.Size.width > 150 && panel.Size.width < 200);
});

test('MDI children are activated in turn, and closed from handlers', async (t) => {
  const parent = newFrame(t, {}, wx.MDIParentFrame);
  const [first, second] = ['a', 'b'].map((title) => new wx.MDIChildFrame(parent, { title }));
  const bar = new wx.MenuBar();
  bar.Append(new wx.Menu(), 'File');
  second.MenuBar = bar;
  for (const frame of [first, second, parent]) frame.Show();
  await until(() => parent.ActiveChild === second);
  parent.ActivatePrevious();
  t.is(parent.ActiveChild, first);
  t.is(first.Parent, isWindows ? parent : parent.ClientWindow);
  t.throws(() => bar.Destroy(), { message: /only with its MDI frame/ });
  t.throws(() => first.Reparent(newFrame(t)), { message: /cannot change its parent/ });
  if (!isWindows) t.throws(() => new wx.Panel(parent.ClientWindow), { message: /only an MDIChildFrame/ });
  inHandler(() => first.Close());
  t.false(wx.IsAlive(first));
  await until(() => parent.ActiveChild === second);
});

test('a pop-up window is placed beside a rectangle', async (t) => {
  const frame = newFrame(t);
  await show(frame);
  const popup = new wx.PopupWindow(frame);
  popup.SetSize(50, 50);
  popup.Position([100, 100], [0, 20]);
  t.deepEqual([...popup.GetPosition()], [100, 120]);
});

test('a transient pop-up goes at a click elsewhere, and outlives its child', async (t) => {
  let dismissed = 0;
  class Popup extends wx.PopupTransientWindow {
    OnDismiss() {
      dismissed++;
    }
  }
  const frame = newFrame(t);
  await show(frame);
  const popup = new Popup(frame);
  const child = new wx.Panel(popup, { size: [50, 50] });
  popup.SetSize(0, 0, 50, 50);
  const painted = wx.Once(child, wx.EVT_PAINT);
  popup.Popup();
  popup.Popup();
  await painted;
  await xdotool('mousemove', 300, 300, 'click', 1);
  await until(() => dismissed > 0);
  t.false(popup.IsShown());
  popup.Popup();
  child.Destroy();
  // On Linux it is the child that has the mouse.
  t.is(popup.IsShown(), isWindows);
});

test('a tip window destroys itself when closed', async (t) => {
  const frame = newFrame(t);
  await show(frame);
  const tip = new wx.TipWindow(frame, 'A tip');
  t.true(tip.IsShown());
  tip.Close();
  await until(() => !wx.IsAlive(tip));
  new wx.TipWindow(frame, 'Another').Destroy();
  t.is(wx.Window.GetCapture(), null);
});
