import test from 'ava';
import * as wx from 'wxts';
import { blue, green, inked, newCanvas, pixel, red, solid, white } from '../support/drawing.js';
import '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';

function newContext() {
  const dc = newCanvas();
  return [wx.GraphicsContext.Create(dc), dc];
}

test('paths are measured, transformed and filled', (t) => {
  const [gc, dc] = newContext();
  const path = gc.CreatePath();
  path.AddRectangle(0.5, 0.5, 5, 5);
  const matrix = gc.CreateMatrix();
  matrix.Scale(4, 4);
  path.Transform(matrix);
  t.deepEqual([path.Box, matrix.TransformPoint(1, 2)], [new wx.Rect2D(2, 2, 20, 20), [4, 8]]);
  t.deepEqual([path.Contains([10.5, 10]), path.Contains(30, 30)], [true, false]);
  path.MoveToPoint(new wx.Point2D(1.5, 2.5));
  t.deepEqual(path.CurrentPoint, new wx.Point2D(1.5, 2.5));
  gc.SetBrush(gc.CreateBrush(wx.BLUE_BRUSH));
  gc.FillPath(path);
  t.deepEqual([inked(dc), pixel(dc, 10, 10)], [400, blue]);
});

test('gradients fill and stroke', (t) => {
  const [gc, dc] = newContext();
  const stops = new wx.GraphicsGradientStops('red', 'blue');
  stops.Add(new wx.GraphicsGradientStop(green, 0.5));
  t.deepEqual([stops.Count, stops.Item(1).Position], [3, 0.5]);
  gc.SetBrush(gc.CreateLinearGradientBrush(0.5, 0, 38.5, 0, stops));
  gc.DrawRectangle(0, 0, 40, 10);
  gc.SetPen(gc.CreatePen(new wx.GraphicsPenInfo().Width(4).LinearGradient(10, 0, 30, 0, 'blue', 'red')));
  gc.StrokeLines([
    [0, 30],
    [40, 30],
  ]);
  const points = [
    [0, 5],
    [19, 5],
    [39, 5],
    // Past its ends, GDI+ repeats a pen's gradient.
    [isWindows ? 10 : 2, 30],
    [isWindows ? 29 : 37, 30],
  ];
  const roughly = (channel) => (!isWindows ? channel : channel < 20 ? 0 : channel > 235 ? 255 : channel);
  t.deepEqual(
    points.map((point) => pixel(dc, ...point).map(roughly)),
    [red, green, blue, blue, red],
  );
});

test('states and layers nest, or throw', (t) => {
  const [gc, dc] = newContext();
  t.throws(() => gc.EndLayer(), { message: /no BeginLayer/ });
  gc.PushState();
  gc.Translate(20, 0);
  gc.BeginLayer(0.5);
  t.throws(() => gc.PopState(), { message: /no PushState/ });
  gc.DrawBitmap(solid(1, 1, [0, 0, 0]), -200, -200, 400, 400);
  // GDI+ fades a bitmap that it stretches.
  if (isWindows) gc.DrawBitmap(solid(4, 4, [0, 0, 0]), -2, -2, 4, 4);
  gc.EndLayer();
  gc.PopState();
  t.true(gc.Transform.IsIdentity());
  // GDI+ has no layers, and draws straight through.
  t.true(Math.abs(pixel(dc, 20, 0)[0] - (isWindows ? 0 : 128)) < 25);
});

test('text is measured and drawn', (t) => {
  const [gc, dc] = newContext();
  t.throws(() => gc.DrawText('x', 0, 0), { instanceOf: wx.wxAssertionError });
  gc.SetFont(gc.CreateFont(wx.NORMAL_FONT, 'black'));
  t.is(gc.GetPartialTextExtents('ab').at(-1), gc.GetTextExtent('ab')[0]);
  gc.DrawText('ab', 0, 0);
  t.true(inked(dc) > 10);
});

test('a context draws on an image, and ends with it', (t) => {
  const renderer = wx.GraphicsRenderer.GetDefaultRenderer();
  const image = new wx.Image(4, 4);
  const gc = renderer.CreateContextFromImage(image);
  t.deepEqual([renderer.Name, gc.Renderer], [isWindows ? 'gdiplus' : 'cairo', renderer]);
  const tile = gc.CreateSubBitmap(gc.CreateBitmap(solid(8, 8, green)), 0, 0, 4, 4);
  t.is(tile.ConvertToImage().Width, 4);
  gc.DrawBitmap(tile, 0, 0, 4, 4);
  gc.Flush();
  t.deepEqual(pixel(image, 2, 2), green);
  image[Symbol.dispose]();
  t.false(wx.IsAlive(gc));
});

test('curves that would take for ever are refused', (t) => {
  const [gc, dc] = newContext();
  t.throws(() => gc.CreatePath().AddCircle(0, 0, 1e300), { instanceOf: RangeError });
  t.throws(() => gc.CreatePath().AddArc(0, 0, 1, 0, NaN, true), { instanceOf: RangeError });
  t.throws(() => dc.DrawEllipticArc(0, 0, 9, 9, 0, 1e9), { instanceOf: RangeError });
});

test('null objects are refused', (t) => {
  const [gc] = newContext();
  for (const call of [
    () => gc.FillPath(wx.NullGraphicsPath),
    () => gc.SetTransform(wx.NullGraphicsMatrix),
    () => gc.DrawBitmap(wx.NullGraphicsBitmap, 0, 0, 1, 1),
    () => gc.DrawBitmap(wx.NullBitmap, 0, 0, 1, 1),
    () => wx.NullGraphicsPath.CloseSubpath(),
    () => wx.GraphicsContext.Create(new wx.MemoryDC()),
  ]) {
    t.throws(call, { instanceOf: wx.wxAssertionError });
  }
});

test('a GCDC blends, and shares a context that it is given', (t) => {
  const [gc, dc] = newContext();
  const gcdc = new wx.GCDC(gc);
  t.is(gcdc.GraphicsContext, gc);
  gcdc.Pen = wx.TRANSPARENT_PEN;
  gcdc.Brush = new wx.Brush([0, 0, 255, 51]);
  gcdc.DrawRectangle(0, 0, 10, 10);
  gcdc.Destroy();
  t.deepEqual([pixel(dc, 5, 5), pixel(dc, 15, 5), gc.GetSize()], [[204, 204, 255], white, [40, 40]]);
});

skipOnWindows("only GTK's DCs have one")("a DC's own context ends when the DC replaces it", (t) => {
  const dc = newCanvas();
  const own = dc.GraphicsContext;
  const user = new wx.GCDC(own);
  dc.SelectObject(wx.NullBitmap);
  t.deepEqual([own, user].filter(wx.IsAlive), []);
});
