import test from 'ava';
import * as wx from 'wxts';
import '../support/gui.js';

function twoFigures() {
  const recorder = new wx.adv.PseudoDC();
  const brush = new wx.Brush([200, 0, 0]);
  const square = new wx.Rect(0, 0, 10, 10);
  recorder.SetId(1);
  recorder.SetBrush(brush);
  recorder.SetPen(wx.TRANSPARENT_PEN);
  recorder.DrawRectangle(square);
  recorder.SetIdBounds(1, square);
  brush.SetColour([0, 0, 200]);
  square.x = 50;
  recorder.SetId(2);
  recorder.SetBrush(brush);
  recorder.DrawCircle(5, 5, 3);
  recorder.SetIdBounds(2, [0, 0, 10, 10]);
  return recorder;
}

function colourAt(recorder, x, y, view = [0, 0, 40, 40]) {
  const bitmap = new wx.Bitmap(40, 40, 24);
  const dc = new wx.MemoryDC(bitmap);
  dc.SetBackground(wx.WHITE_BRUSH);
  dc.Clear();
  recorder.DrawToDCClipped(dc, view);
  dc.SelectObject(wx.NullBitmap);
  const image = bitmap.ConvertToImage();
  return [image.GetRed(x, y), image.GetGreen(x, y), image.GetBlue(x, y)].join();
}

test('draws what it was given at the time, moved, greyed or clipped', (t) => {
  const recorder = twoFigures();
  t.deepEqual([recorder.Len, colourAt(recorder, 0, 0), colourAt(recorder, 5, 5)], [5, '200,0,0', '0,0,200']);
  recorder.TranslateId(2, 20, 0);
  t.deepEqual([recorder.GetIdBounds(2).x, colourAt(recorder, 25, 5)], [20, '0,0,200']);
  t.is(colourAt(recorder, 25, 5, [0, 0, 10, 10]), '255,255,255');
  recorder.SetIdGreyedOut(1, true);
  t.is(colourAt(recorder, 5, 5), '221,161,161');
  t.throws(() => recorder.DrawLine('here'), { instanceOf: TypeError });
});

test('finds figures by their bounds or their pixels', (t) => {
  const recorder = twoFigures();
  t.deepEqual([recorder.FindObjectsByBBox(0, 0), recorder.FindObjects(0, 0)], [[2, 1], [1]]);
  t.deepEqual([recorder.FindObjects(10, 5, 0), recorder.FindObjects(5, 5)], [[], [2, 1]]);
  recorder.RemoveId(2);
  t.deepEqual(recorder.FindObjects(5, 5), [1]);
});
