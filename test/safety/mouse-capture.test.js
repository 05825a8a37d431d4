// wx's stack of the windows that have captured the mouse must never keep one that has gone.
import test from 'ava';
import * as wx from 'wxts';
import { newFrame, show, xdotool } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';

async function shownWindows(t, count) {
  const frame = newFrame(t);
  const windows = Array.from({ length: count }, () => new wx.Window(frame, { size: [50, 50] }));
  await show(frame);
  return windows;
}

/** A modal dialog takes the mouse away, and on Windows a menu does. */
async function loseMouse(parent) {
  if (isWindows) {
    const menu = new wx.Menu();
    menu.Append(1, 'item');
    const opened = wx.Once(menu, wx.EVT_MENU_OPEN);
    const closed = parent.Parent.PopupMenuAsync(menu);
    await opened;
    await xdotool('key', 'Escape');
    await closed;
    return;
  }
  const dialog = new wx.Dialog(parent);
  wx.CallAfter(() => dialog.EndModal(wx.ID_OK));
  dialog.ShowModal();
  dialog.Destroy();
}

test('a window that has gone leaves the stack of mouse captors', async (t) => {
  const frame = newFrame(t);
  const [lowest, middle, top] = [0, 1, 2].map(() => new wx.Window(frame, { size: [9, 9] }));
  // Windows lets a hidden window have the mouse.
  if (!isWindows) t.throws(() => new wx.DragImage('x').BeginDrag([0, 0], middle), { instanceOf: wx.wxAssertionError });
  await show(frame);
  for (const window of [lowest, middle, top]) window.CaptureMouse();
  t.throws(() => lowest.ReleaseMouse(), { message: /another window/ });
  middle.Destroy();
  t.is(wx.Window.GetCapture(), top);
  top.ReleaseMouse();
  t.is(wx.Window.GetCapture(), lowest);
  lowest.ReleaseMouse();
  t.is(wx.Window.GetCapture(), null);
});

skipOnWindows('only GTK keeps the mouse from a hidden window')(
  'a window that could not get the mouse back is told so, and leaves no trace',
  async (t) => {
    const [lower, upper, next] = await shownWindows(t, 3);
    let losses = 0;
    lower.Bind(wx.EVT_MOUSE_CAPTURE_LOST, () => losses++);
    lower.CaptureMouse();
    upper.CaptureMouse();
    lower.Reparent(newFrame(t));
    t.throws(() => upper.ReleaseMouse(), { instanceOf: wx.wxAssertionError });
    lower.Destroy();
    t.is(losses, 1);
    next.CaptureMouse();
    next.ReleaseMouse();
    t.is(wx.Window.GetCapture(), null);
  },
);

test('a window that has lost the mouse can neither release nor capture it in its handler', async (t) => {
  const [window] = await shownWindows(t, 2);
  t.plan(3);
  window.Bind(wx.EVT_MOUSE_CAPTURE_LOST, () => {
    t.throws(() => window.ReleaseMouse(), { instanceOf: wx.wxAssertionError, message: /not captured/ });
    t.throws(() => window.CaptureMouse(), { message: /being taken away/ });
  });
  window.CaptureMouse();
  await loseMouse(window);
  t.is(wx.Window.GetCapture(), null);
});

test('a drag can be ended in the handler for the loss of the mouse, and another begun later', async (t) => {
  const [window] = await shownWindows(t, 2);
  const image = new wx.DragImage('x');
  t.plan(3);
  window.Bind(wx.EVT_MOUSE_CAPTURE_LOST, () => t.true(image.EndDrag()));
  image.BeginDrag([0, 0], window);
  await loseMouse(window);
  t.true(image.BeginDrag([0, 0], window) && image.EndDrag());
  t.is(wx.Window.GetCapture(), null);
});

test('a window cannot capture the mouse as it is destroyed', async (t) => {
  const [window] = await shownWindows(t, 2);
  t.plan(1);
  window.Bind(wx.EVT_WINDOW_DESTROY, () => t.throws(() => window.CaptureMouse(), { message: /being destroyed/ }));
  window.Destroy();
});

test("a pop-up that captures the mouse in its parent's destroy handler lets go of it", async (t) => {
  const [window, next] = await shownWindows(t, 2);
  const popup = new wx.PopupWindow(window);
  popup.Show();
  window.Bind(wx.EVT_WINDOW_DESTROY, () => popup.IsBeingDeleted() || popup.CaptureMouse());
  window.Destroy();
  next.CaptureMouse();
  next.ReleaseMouse();
  t.is(wx.Window.GetCapture(), null);
});
