import test from 'ava';
import * as wx from 'wxts';
import { blue, green, inked, newCanvas, pixel, red, solid } from '../support/drawing.js';
import { idle, newFrame, screenshot, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

const shows = (window, x, y, colour) => until(() => String(screenshot(window).at(x, y)) === String(colour));

function fill(dc, colour) {
  dc.SetBackground(new wx.Brush(colour));
  dc.Clear();
}

async function greenWindow(t) {
  const frame = newFrame(t, { size: [200, 200] });
  const window = new wx.Window(frame);
  window.Bind(wx.EVT_PAINT, () => fill(new wx.PaintDC(window), green));
  await show(frame);
  await shows(window, 5, 5, green);
  return window;
}

for (const [name, make] of Object.entries({
  PaintDC: (window) => new wx.PaintDC(window),
  BufferedPaintDC: (window) => new wx.BufferedPaintDC(window),
  AutoBufferedPaintDC: (window) => new wx.AutoBufferedPaintDC(window),
  AutoBufferedPaintDCFactory: (window) => wx.AutoBufferedPaintDCFactory(window),
  GCDC: (window) => new wx.GCDC(new wx.PaintDC(window)),
})) {
  test(`${name} paints a window, and ends with the handler`, async (t) => {
    const frame = newFrame(t, { size: [200, 200] });
    const window = new wx.Window(frame);
    window.SetBackgroundStyle(wx.BG_STYLE_PAINT);
    let dc;
    window.Bind(wx.EVT_PAINT, () => fill((dc = make(window)), blue));
    await show(frame);
    await shows(window, 50, 50, blue);
    t.throws(() => dc.Clear(), { instanceOf: wx.DeadObjectError });
    t.throws(() => make(window), { instanceOf: wx.wxAssertionError });
  });
}

test('client, window and screen DCs reach the screen, and the first two end with their window', async (t) => {
  const window = await greenWindow(t);
  const dcs = [new wx.ClientDC(window), new wx.WindowDC(window)];
  dcs.forEach((dc, i) => dc.DrawBitmap(solid(10, 10, red), 20 * i, 0));
  await shows(window, 25, 5, red);
  t.deepEqual(pixel(new wx.ScreenDC(), ...window.ClientToScreen([5, 5])), red);
  window.Destroy();
  t.deepEqual(dcs.filter(wx.IsAlive), []);
});

test("an erase event's DC lasts as long as the handler", async (t) => {
  const frame = newFrame(t);
  const window = new wx.Window(frame);
  let erased;
  window.Bind(wx.EVT_ERASE_BACKGROUND, (event) => fill((erased = event).DC, red));
  await show(frame);
  await shows(window, 5, 5, red);
  t.is(erased.DC, null);
});

test('a caret shows where it is moved', async (t) => {
  const window = await greenWindow(t);
  // On Windows that is the user's own setting.
  if (!isWindows) wx.Caret.SetBlinkTime(0);
  if (isWindows) window.SetFocus();
  const caret = new wx.Caret(window, 6, 20);
  caret.Move(30, 30);
  caret.Show();
  await shows(window, 33, 40, isWindows ? [255, 0, 255] : [0, 0, 0]);
  t.deepEqual([caret.IsVisible(), caret.Window, ...caret.Position], [true, window, 30, 30]);
  t.throws(() => new wx.Caret().Show(), { message: /no window/ });
  window.Destroy();
  t.false(wx.IsAlive(caret));
});

test('a drag image follows Move, and repairs the window behind it', async (t) => {
  const window = await greenWindow(t);
  const image = new wx.DragImage(solid(10, 10, red));
  t.throws(() => image.Show(), { message: /BeginDrag/ });
  image.BeginDrag([0, 0], window);
  image.Move([20, 20]);
  image.Show();
  await shows(window, 25, 25, red);
  image.Move([60, 60]);
  await shows(window, 65, 65, red);
  t.deepEqual(screenshot(window).at(25, 25), green);
  image.Destroy();
  t.false(window.HasCapture());
});

test('a GenericDragImage can draw itself', async (t) => {
  class Square extends wx.GenericDragImage {
    GetImageRect({ x, y }) {
      return [x, y, 10, 10];
    }
    DoDrawImage(dc, pos) {
      dc.DrawBitmap(solid(10, 10, blue), pos);
      return true;
    }
  }
  const [window, image] = [await greenWindow(t), new Square()];
  image.BeginDrag([0, 0], window);
  image.Show();
  await shows(window, 5, 5, blue);
  t.true(image.EndDrag());
});

test('the native renderer draws the parts of controls', async (t) => {
  const window = await greenWindow(t);
  const renderer = wx.RendererNative.Get();
  for (const part of ['CheckBox', 'PushButton', 'ComboBox', 'Choice', 'DropArrow', 'RadioBitmap', 'TreeItemButton']) {
    const dc = newCanvas();
    renderer[`Draw${part}`](window, dc, [2, 2, 36, 30], wx.CONTROL_CHECKED);
    t.true(inked(dc) > 0, part);
  }
  const text = newCanvas();
  renderer.DrawItemText(window, text, 'text', [0, 0, 40, 40]);
  t.true(inked(text) > 0);
  const params = new wx.HeaderButtonParams();
  params.m_labelText = 'A longer label';
  params.m_labelColour = 'red';
  const width = (...extra) =>
    renderer.DrawHeaderButton(window, newCanvas(), [0, 0, 200, 30], 0, wx.HDR_SORT_ICON_NONE, ...extra);
  t.true(width(params) > width());
  t.true(renderer.GetSplitterParams(window).widthSash > 0);
});

test('a delegate renderer changes what it overrides and nothing else', (t) => {
  class Tall extends wx.DelegateRendererNative {
    GetHeaderButtonHeight() {
      return 99;
    }
  }
  const [frame, tall] = [newFrame(t), new Tall()];
  wx.RendererNative.Set(tall);
  t.is(wx.RendererNative.Get(), tall);
  t.is(new wx.DelegateRendererNative(tall).GetHeaderButtonHeight(frame), 99);
  t.deepEqual(tall.GetCheckBoxSize(frame), wx.RendererNative.GetGeneric().GetCheckBoxSize(frame));
  t.is(wx.RendererNative.Set(null), tall);
});

test('a BufferedDC on a ClientDC shows at idle time, and only what is newly drawn', async (t) => {
  const window = await greenWindow(t);
  const dc = new wx.BufferedDC(new wx.ClientDC(window));
  fill(dc, red);
  await shows(window, 5, 5, red);
  const context = wx.GraphicsContext.Create(dc);
  await idle();
  context.SetBrush(new wx.Brush(blue));
  context.DrawRectangle(0, 0, 20, 20);
  await shows(window, 5, 5, blue);

  new wx.ClientDC(window).DrawBitmap(solid(10, 10, red), 0, 0);
  await idle();
  dc[Symbol.dispose]();
  t.deepEqual(pixel(new wx.ScreenDC(), ...window.ClientToScreen([5, 5])), red);
});
