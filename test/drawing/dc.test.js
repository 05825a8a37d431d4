import { existsSync, readFileSync } from 'node:fs';
import test from 'ava';
import * as wx from 'wxts';
import { black, blue, green, inked, newCanvas, pixel, red, scratch, solid, white } from '../support/drawing.js';
import '../support/gui.js';
import { isWindows } from '../support/platform.js';

test('shapes land where they are drawn', (t) => {
  const dc = newCanvas();
  dc.DrawRectangle([2, 2, 4, 5]);
  t.is(inked(dc), 20);
  dc.DrawPolygon(
    [
      [0, 0],
      [20, 0],
      [0, 20],
    ],
    { xoffset: 20 },
  );
  t.deepEqual([pixel(dc, 24, 4), pixel(dc, 38, 18)], [red, white]);
  dc.Pen = wx.BLACK_PEN;
  dc.ResetBoundingBox();
  dc.DrawLines([
    [1, 30],
    [9, 30],
    [9, 36],
  ]);
  t.deepEqual([pixel(dc, 9, 33), dc.BoundingBox], [black, [1, 30, 9, 36]]);
});

test('the list methods take one pen or brush, or one each', (t) => {
  const dc = newCanvas();
  dc.DrawRectangleList(
    [
      [0, 0, 5, 5],
      [5, 0, 5, 5],
    ],
    null,
    [wx.BLUE_BRUSH, wx.GREEN_BRUSH],
  );
  dc.DrawEllipseList([[10, 0, 10, 10]], { brushes: wx.RED_BRUSH });
  dc.DrawPolygonList(
    [
      [
        [20, 0],
        [30, 0],
        [20, 10],
      ],
    ],
    { brushes: wx.BLACK_BRUSH },
  );
  dc.DrawLineList([[0, 20, 10, 20]], wx.BLUE_PEN);
  dc.DrawPointList([[0, 22]], [wx.GREEN_PEN]);
  const points = [
    [2, 2],
    [7, 2],
    [15, 5],
    [22, 2],
    [5, 20],
    [0, 22],
  ];
  t.deepEqual(
    points.map((point) => pixel(dc, ...point)),
    [blue, green, red, black, blue, green],
  );
  dc.BackgroundMode = wx.SOLID;
  dc.DrawTextList(
    ' ',
    [
      [20, 22],
      [30, 22],
    ],
    'black',
    ['red', blue],
  );
  t.deepEqual([pixel(dc, 21, 30), pixel(dc, 31, 30)], [red, blue]);
  t.throws(() => dc.DrawPointList([[0, 0]], [wx.RED_PEN, wx.RED_PEN]), { instanceOf: RangeError, message: /pens/ });
});

test('origin, scale and matrix move the drawing', (t) => {
  const dc = newCanvas();
  const matrix = new wx.AffineMatrix2D();
  matrix.Translate(10, 10);
  matrix.Scale(2, 2);
  t.deepEqual(matrix.TransformPoint(1, 2), [12, 14]);
  t.true(dc.SetTransformMatrix(matrix));
  dc.DrawRectangle(0, 0, 3, 3);
  const [linear, offset] = dc.TransformMatrix.Get();
  t.deepEqual([linear.m_11, ...offset], [2, 10, 10]);
  dc.ResetTransformMatrix();
  // wxMSW makes up for a missing outline by one unit, which the matrix doubles.
  t.deepEqual([inked(dc), pixel(dc, 15, 15)], [isWindows ? 64 : 36, red]);
});

test('changers and the clipper undo themselves', (t) => {
  const dc = newCanvas();
  const state = () => [
    dc.Pen.Style,
    dc.Brush.Style,
    dc.Font.PointSize,
    dc.BackgroundMode,
    `${dc.TextForeground}${dc.TextBackground}`,
    dc.GetClippingBox(),
  ];
  const before = state();
  const changers = [
    new wx.DCPenChanger(dc, wx.RED_PEN),
    new wx.DCBrushChanger(dc, wx.TRANSPARENT_BRUSH),
    new wx.DCFontChanger(dc, wx.NORMAL_FONT.Scaled(3)),
    new wx.DCTextBgModeChanger(dc, wx.SOLID),
    new wx.DCTextColourChanger(dc, 'red'),
    new wx.DCTextBgColourChanger(dc, 'red'),
    new wx.DCClipper(dc, [1, 2, 3, 4]),
  ];
  state().forEach((value, i) => t.notDeepEqual(value, before[i]));
  t.deepEqual(dc.GetClippingBox(), [true, 1, 2, 3, 4]);
  for (const changer of changers) changer[Symbol.dispose]();
  t.deepEqual(state(), before);
});

test('what points to a DC ends with it', (t) => {
  const dc = newCanvas();
  const users = [
    new wx.DCPenChanger(dc, wx.RED_PEN),
    new wx.MirrorDC(dc, true),
    new wx.GCDC(dc),
    new wx.BufferedDC(dc),
    wx.GraphicsContext.Create(dc),
    dc.GraphicsContext,
  ];
  dc.Destroy();
  t.deepEqual(users.filter(wx.IsAlive), []);
});

test('a BufferedDC copies when it ends, and a MirrorDC exchanges x and y', (t) => {
  const dc = newCanvas();
  const buffered = new wx.BufferedDC(dc, solid(40, 40, blue), wx.BUFFER_CLIENT_AREA | wx.BUFFER_USES_SHARED_BUFFER);
  t.deepEqual(pixel(dc, 0, 0), white);
  buffered.Destroy();
  new wx.MirrorDC(dc, true).DrawRectangle(20, 0, 5, 5);
  t.deepEqual([pixel(dc, 22, 2), pixel(dc, 2, 22)], [blue, red]);
  t.throws(() => new wx.BufferedDC(null), { message: /needs a DC or a valid bitmap/ });
});

test('an overlay restores what was under a drawing', (t) => {
  const [dc, overlay] = [newCanvas(), new wx.Overlay()];
  for (const x of [0, 20]) {
    const joined = new wx.DCOverlay(overlay, dc);
    joined.Clear();
    dc.DrawRectangle(x, 0, 10, 10);
    joined[Symbol.dispose]();
  }
  t.deepEqual([pixel(dc, 5, 5), pixel(dc, 25, 5)], [white, red]);
});

test('an SVGFileDC writes shapes, escaped text and bitmaps', (t) => {
  const dc = new wx.SVGFileDC(scratch('a.svg'), 50, 60);
  dc.DrawCircle(10, 10, 5);
  dc.DrawText('a<b', 0, 0);
  dc.SetBitmapHandler(new wx.SVGBitmapEmbedHandler());
  dc.DrawBitmap(solid(2, 2, red), 0, 0);
  dc.SetBitmapHandler(new wx.SVGBitmapFileHandler(scratch('a.svg')));
  dc.DrawBitmap(solid(2, 2, red), 0, 0);
  dc.Destroy();
  t.regex(readFileSync(scratch('a.svg'), 'utf8'), /<ellipse[^]*a&lt;b[^]*data:image\/png[^]*<\/svg>/);
  t.true(existsSync(scratch('a_image0.png')));
});

test('a PostScriptDC writes its file', (t) => {
  const data = new wx.PrintData();
  t.throws(() => new wx.PostScriptDC(data), { message: /file name/ });
  data.Filename = scratch('a.ps');
  const dc = new wx.PostScriptDC(data);
  dc.StartDoc('a');
  dc.StartPage();
  dc.DrawLine(0, 0, 600, 0);
  dc.EndPage();
  dc.EndDoc();
  t.regex(readFileSync(scratch('a.ps'), 'utf8'), /^%!PS[^]*72\.0+ [\d.]+ lineto[^]*showpage/);
});
