import test from 'ava';
import * as wx from 'wxts';
import { black, newCanvas, pixel, white } from '../support/drawing.js';
import '../support/gui.js';

test('the old constants make the fonts, pens and brushes that the new ones do', (t) => {
  const font = new wx.Font(12, wx.SWISS, wx.NORMAL, wx.NORMAL);
  t.deepEqual([font.Family, font.Style, font.Weight], [wx.FONTFAMILY_SWISS, wx.FONTSTYLE_NORMAL, 400]);
  t.is(new wx.Font(12, wx.DEFAULT, wx.ITALIC, wx.BOLD).Weight, wx.FONTWEIGHT_BOLD);
  t.is(new wx.Pen('red', 2, wx.DOT).Style, wx.PENSTYLE_DOT);
  t.true(new wx.Brush('red', wx.TRANSPARENT).IsTransparent());
});

test('fonts are described, derived and restored', (t) => {
  const font = new wx.Font(new wx.FontInfo(12).Bold().Underlined());
  t.is(font.Larger().GetFractionalPointSize().toFixed(2), '14.40');
  t.is(font.MakeItalic(), font);
  const info = new wx.NativeFontInfo();
  t.throws(() => info.GetPointSize(), { message: /describes no font/ });
  t.true(info.FromString(font.NativeFontInfoDesc));
  const restored = new wx.Font(info);
  t.deepEqual([restored.PointSize, restored.Style, restored.GetUnderlined()], [12, wx.FONTSTYLE_ITALIC, true]);
  t.is(wx.FFont(9, wx.SWISS, wx.FONTFLAG_BOLD).Weight, wx.BOLD);
  t.throws(() => font.SetPointSize(1e9), { instanceOf: RangeError });
  t.throws(() => wx.NullFont.Bold(), { instanceOf: wx.wxAssertionError });
});

test('text is measured', (t) => {
  const dc = newCanvas();
  dc.Font = wx.NORMAL_FONT;
  const [width, height] = dc.GetTextExtent('wide');
  t.is(dc.GetPartialTextExtents('wide').at(-1), width);
  t.is(dc.GetPartialTextExtents('a😀b').length, 3);
  t.is(dc.GetMultiLineTextExtent('a\nb').height, 2 * height);
  t.true(dc.GetFullTextExtent('wide', wx.NORMAL_FONT.Scaled(2))[0] > 1.5 * width);
  const { ascent, descent } = dc.FontMetrics;
  t.is(ascent + descent, height);
});

test('the installed typefaces are listed, and an override can stop the list', (t) => {
  const seen = [];
  class FirstOnly extends wx.FontEnumerator {
    OnFacename(name) {
      seen.push(name);
      return false;
    }
  }
  new FirstOnly().EnumerateFacenames();
  t.is(seen.length, 1);
  t.true(wx.FontEnumerator.GetFacenames().includes(seen[0]));
  t.false(wx.FontEnumerator.IsValidFacename('no such face'));
});

test('encodings have names', (t) => {
  t.is(wx.FontMapper.Get().CharsetToEncoding('iso-8859-1', false), wx.FONTENCODING_ISO8859_1);
  t.deepEqual(wx.FontMapper.GetAllEncodingNames(wx.FONTENCODING_UTF8), ['UTF-8', 'UTF8']);
});

test('the lists hand out one object for each description', (t) => {
  t.true(wx.ThePenList.FindOrCreatePen('red', 3).IsSameAs(wx.ThePenList.FindOrCreatePen('red', 3)));
  t.false(wx.TheBrushList.FindOrCreateBrush('red').IsSameAs(wx.TheBrushList.FindOrCreateBrush('blue')));
  t.is(wx.TheFontList.FindOrCreateFont(17, wx.SWISS, wx.NORMAL, wx.BOLD).PointSize, 17);
});

test('dashes outlive the pen that was given them', (t) => {
  const dc = newCanvas();
  const pen = new wx.Pen(new wx.PenInfo('black').Width(2).Style(wx.PENSTYLE_USER_DASH).Cap(wx.CAP_BUTT));
  pen.Dashes = [5, 5];
  dc.Pen = pen;
  pen.Destroy();
  dc.DrawLine(0, 5, 40, 5);
  t.deepEqual([dc.Pen.Dashes, pixel(dc, 2, 5), pixel(dc, 15, 5)], [[5, 5], black, white]);
});

test('a setter makes a font of an empty one', (t) => {
  const font = new wx.Font();
  font.SetPointSize(9);
  font.SetWeight(wx.FONTWEIGHT_BOLD);
  t.deepEqual([font.IsOk(), font.PointSize, font.Weight], [true, 9, wx.FONTWEIGHT_BOLD]);
});
