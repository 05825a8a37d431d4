import test from 'ava';
import * as wx from 'wxts';
import { click, newFrame, pressKeys, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { GalleryFrame } from '../../dist/samples/gallery/gallery-frame.js';

async function openGallery(t, page) {
  const frame = newFrame(t, {}, GalleryFrame);
  frame.Move(0, 0);
  frame.book.SetSelection(page);
  await show(frame);
  return frame;
}

const statusLike = (frame, pattern) => until(() => pattern.test(frame.StatusBar.StatusText));

test('the basic controls report to the status bar, and the ranges move together', async (t) => {
  const frame = await openGallery(t, 0);
  await click(frame.FindWindow('save'));
  await statusLike(frame, /^Saved$/);
  const spin = frame.FindWindow('spin');
  // Windows has its arrows one above the other, and GTK side by side.
  await click(spin, [spin.Size.width - 12, isWindows ? 5 : 15]);
  await statusLike(frame, /^Volume 66$/);
  t.deepEqual([frame.FindWindow('slider').Value, frame.FindWindow('gauge').Value], [66, 66]);
});

test('choosing a shelf fills the list', async (t) => {
  const frame = await openGallery(t, 1);
  const [tree, list] = [frame.FindWindow('shelves'), frame.FindWindow('films')];
  t.is(list.GetItemCount(), 7);
  tree.SelectItem(tree.GetLastChild(tree.GetRootItem()));
  t.is(list.GetItemCount(), 4);
  list.Select(1);
  await statusLike(frame, /^Selected Nosferatu$/);
});

test('the calendar reports a day, and the menu turns pages and shows the notice', async (t) => {
  const frame = await openGallery(t, 2);
  const calendar = frame.FindWindow('calendar');
  calendar.SetDate(wx.DateTime.FromDMY(1, wx.DateTime.Jan, 2024));
  await click(calendar);
  await statusLike(frame, /^Picked 2024-01-/);
  await pressKeys(frame, 'ctrl+n');
  await until(() => frame.book.Selection === 0);
  frame.ProcessCommand(wx.ID_ABOUT);
  t.true(frame.notice.IsShown());
});
