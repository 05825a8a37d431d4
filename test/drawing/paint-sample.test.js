import test from 'ava';
import * as wx from 'wxts';
import { PaintFrame } from '../../dist/samples/paint/frame.js';
import { windowTitled } from '../support/dialogs.js';
import { black, pixel, red, scratch, solid, white } from '../support/drawing.js';
import { newFrame, pressKeys, screenshot, show, until, xdotool } from '../support/gui.js';

async function newPaint(t) {
  const frame = newFrame(t, {}, PaintFrame);
  await show(frame);
  return frame;
}

const shows = ({ canvas }, x, y, colour) => until(() => String(screenshot(canvas).at(x, y)) === String(colour));

function choose(frame, menu, item) {
  frame.ProcessEvent(new wx.CommandEvent(wx.wxEVT_MENU, frame.GetMenuBar().FindMenuItem(menu, item)));
}

async function drag({ canvas }, ...points) {
  const before = canvas.picture;
  const [first, ...rest] = points.map((point) => ['mousemove', ...canvas.ClientToScreen(point)]);
  await xdotool(...first, 'mousedown', 1, ...rest.flat(), 'mouseup', 1);
  await until(() => canvas.picture !== before);
}

test('shapes are drawn with the mouse, undone and redone', async (t) => {
  const frame = await newPaint(t);
  await drag(frame, [20, 20], [100, 20]);
  choose(frame, 'Tool', 'Rectangle');
  choose(frame, 'Colour', 'Red');
  await drag(frame, [200, 200], [50, 50]);
  await shows(frame, 50, 100, red);
  t.is(frame.Title, '*Untitled - Paint');
  await pressKeys(frame, 'ctrl+z');
  await shows(frame, 50, 100, white);
  t.deepEqual(screenshot(frame.canvas).at(60, 20), black);
  await pressKeys(frame, 'ctrl+y');
  await shows(frame, 50, 100, red);
});

test('a picture goes through the clipboard', async (t) => {
  const frame = await newPaint(t);
  await drag(frame, [20, 20], [100, 20]);
  await pressKeys(frame, 'ctrl+c', 'ctrl+z');
  await shows(frame, 60, 20, white);
  t.false(frame.isDirty);
  await pressKeys(frame, 'ctrl+v');
  await shows(frame, 60, 20, black);
});

test('a picture is opened, changed, and saved through the file dialog', async (t) => {
  const frame = await newPaint(t);
  solid(200, 100, red).SaveFile(scratch('red.png'), wx.BITMAP_TYPE_PNG);
  await frame.open(scratch('red.png'));
  await drag(frame, [20, 20], [100, 20]);
  frame.ProcessEvent(new wx.CommandEvent(wx.wxEVT_MENU, wx.ID_SAVEAS));
  const dialog = await windowTitled('^Save the picture$');
  // The dialog drops keys until it is ready, and goes once it has taken a name.
  await until(async () => {
    const keys = ['ctrl+a', ...'new', 'period', ...'png', 'Return'];
    await xdotool('mousemove', '--window', dialog, 200, 20, 'click', 1, 'sleep', 0.3, 'key', ...keys).catch(() => '');
    return !frame.isDirty;
  });
  const image = new wx.Image(scratch('new.png'));
  t.deepEqual([pixel(image, 60, 20), pixel(image, 60, 60), frame.Title], [black, red, 'new.png - Paint']);
});
