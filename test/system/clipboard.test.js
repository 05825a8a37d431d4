import test from 'ava';
import * as wx from 'wxts';
import { startProgram } from '../support/child.js';
import '../support/gui.js';

/** Puts `source` on the clipboard, and reads it back into `target`. */
function through(source, target) {
  const clipboard = wx.TheClipboard;
  clipboard.Open();
  try {
    clipboard.SetData(source);
    return clipboard.GetData(target) ? target : null;
  } finally {
    clipboard.Close();
  }
}

test('each kind of data object crosses the clipboard', (t) => {
  t.is(through(new wx.TextDataObject('héllo ✓'), new wx.TextDataObject()).Text, 'héllo ✓');
  t.is(through(new wx.HTMLDataObject('<b>é</b>'), new wx.HTMLDataObject()).HTML, '<b>é</b>');
  t.is(through(new wx.URLDataObject('about:blank'), new wx.TextDataObject()).Text, 'about:blank');
  const files = new wx.FileDataObject();
  files.AddFile('/a folder/b.txt');
  t.deepEqual(through(files, new wx.FileDataObject()).Filenames, ['/a folder/b.txt']);
  const custom = new wx.CustomDataObject('application/x-test');
  custom.SetData(Uint8Array.of(1, 0, 2));
  t.deepEqual(through(custom, new wx.CustomDataObject('application/x-test')).Data, Uint8Array.of(1, 0, 2));
  const image = new wx.Image(3, 2);
  image.SetRGB(1, 1, 9, 8, 7);
  t.is(through(new wx.BitmapDataObject(new wx.Bitmap(image)), new wx.ImageDataObject()).Image.GetGreen(1, 1), 8);
  t.is(through(new wx.ImageDataObject(image), new wx.BitmapDataObject()).Bitmap.Width, 3);
  t.is(through(new wx.TextDataObject('text'), new wx.BitmapDataObject()), null);
});

test('a composite takes whichever of its formats is there', (t) => {
  const [either, text] = [new wx.DataObjectComposite(), new wx.TextDataObject()];
  either.Add(new wx.FileDataObject(), true);
  either.Add(text);
  t.deepEqual(
    either.AllFormats.map((format) => format.Id),
    ['text/uri-list', 'UTF8_STRING', 'STRING'],
  );
  through(new wx.TextDataObject('words'), either);
  t.is(either.ReceivedFormat.Type, wx.DF_UNICODETEXT);
  t.is(either.GetObject(either.ReceivedFormat), text);
  const bytes = new Uint8Array(text.GetDataSize());
  t.true(text.GetDataHere(bytes));
  t.is(Buffer.from(bytes).toString(), 'words');
  t.throws(() => text.GetDataHere(new Uint8Array(1)), { instanceOf: RangeError });
  either[Symbol.dispose]();
  t.false(wx.IsAlive(text));
});

test('the clipboard owns what it is given, once it is open', (t) => {
  const data = new wx.TextDataObject('mine');
  t.throws(() => wx.TheClipboard.SetData(data), { message: /not open/ });
  through(data, new wx.TextDataObject());
  t.true(wx.Clipboard.Get().IsSupported(new wx.DataFormat(wx.DF_UNICODETEXT)));
  wx.TheClipboard.Clear();
  t.false(wx.IsAlive(data));
});

test('another program reads the clipboard', async (t) => {
  through(new wx.TextDataObject('shared'), new wx.TextDataObject());
  const { ended } = startProgram(`new wx.App();
    const data = new wx.TextDataObject();
    wx.TheClipboard.Open();
    wx.TheClipboard.GetData(data);
    console.log(data.Text);`);
  t.is((await ended).stdout, 'shared\n');
});
