import { resolve } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram, startProgram } from '../support/child.js';
import '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnLinux } from '../support/skip.js';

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
  const bitmap = () => new wx.BitmapDataObject(new wx.Bitmap(image));
  t.is(through(bitmap(), new wx.BitmapDataObject()).Bitmap.ConvertToImage().GetGreen(1, 1), 8);
  t.is(through(new wx.ImageDataObject(image), new wx.ImageDataObject()).Image.GetGreen(1, 1), 8);
  // On Windows one is a DIB and the other a PNG.
  if (!isWindows) {
    t.is(through(bitmap(), new wx.ImageDataObject()).Image.GetGreen(1, 1), 8);
    t.is(through(new wx.ImageDataObject(image), new wx.BitmapDataObject()).Bitmap.Width, 3);
  }
  t.is(through(new wx.TextDataObject('text'), new wx.BitmapDataObject()), null);
});

test('a composite takes whichever of its formats is there', (t) => {
  const [either, text] = [new wx.DataObjectComposite(), new wx.TextDataObject()];
  either.Add(new wx.FileDataObject(), true);
  either.Add(text);
  t.deepEqual(
    either.AllFormats.map((format) => (isWindows ? format.Type : format.Id)),
    isWindows ? [wx.DF_FILENAME, wx.DF_UNICODETEXT] : ['text/uri-list', 'UTF8_STRING', 'STRING'],
  );
  through(new wx.TextDataObject('words'), either);
  t.is(either.ReceivedFormat.Type, wx.DF_UNICODETEXT);
  t.is(either.GetObject(either.ReceivedFormat), text);
  const bytes = new Uint8Array(text.GetDataSize());
  t.true(text.GetDataHere(bytes));
  t.deepEqual(Buffer.from(bytes), isWindows ? Buffer.from('words\0', 'utf16le') : Buffer.from('words'));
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

test('`using` opens the clipboard, and the outermost one closes it', (t) => {
  // What `using` does, which Node 20 has only through a compiler.
  const [outer, inner] = [0, 1].map(() => wx.TheClipboard[Symbol.dispose]);
  t.true(wx.TheClipboard.SetData(new wx.TextDataObject('used')));
  inner.call(wx.TheClipboard);
  t.true(wx.TheClipboard.IsOpened());
  outer.call(wx.TheClipboard);
  t.false(wx.TheClipboard.IsOpened());
});

test("a subclass's own formats and bytes cross the clipboard", (t) => {
  class Words extends wx.DataObject {
    constructor(words) {
      super();
      this.words = words;
    }
    GetAllFormats() {
      return Object.keys(this.words).map((name) => new wx.DataFormat(name));
    }
    GetDataSize(format) {
      return this.words[format.Id].length;
    }
    GetDataHere(format, buf) {
      buf.set(Buffer.from(this.words[format.Id]));
      return true;
    }
    SetData(format, buf) {
      this.words[format.Id] = Buffer.from(buf).toString();
      return true;
    }
  }
  const source = () => new Words({ 'x/one': 'uno', 'x/two': 'due' });
  t.deepEqual([source().FormatCount, source().PreferredFormat.Id], [2, 'x/one']);
  t.deepEqual(through(source(), new Words({ 'x/two': '' })).words, { 'x/two': 'due' });
  t.is(Buffer.from(through(source(), new wx.CustomDataObject('x/one')).Data).toString(), 'uno');
});

test('a simple subclass supplies its bytes on demand, and can call on its base', (t) => {
  class Supplier extends wx.DataObjectSimple {
    GetDataSize() {
      return 2;
    }
    GetDataHere(buf) {
      buf.set([4, 2]);
      return true;
    }
  }
  class Reversing extends wx.CustomDataObject {
    SetData(buf) {
      return super.SetData(buf.toReversed());
    }
  }
  t.deepEqual(through(new Supplier('x/pair'), new Reversing('x/pair')).Data, Uint8Array.of(2, 4));
});

test('text on demand may grow each time that it is asked for', (t) => {
  let length = 0;
  class Growing extends wx.TextDataObject {
    GetText() {
      return 'x'.repeat((length += 100_000));
    }
  }
  t.regex(through(new Growing(), new wx.TextDataObject()).Text, /^x{100000,}$/);
});

test('text, HTML and file names may be in any script', (t) => {
  const text = 'Ελλάδα 日本語 العربية 😀\nsecond line';
  t.is(through(new wx.TextDataObject(text), new wx.TextDataObject()).Text, text);
  const html = `<p>${text}<!--EndFragment--></p>`;
  t.is(through(new wx.HTMLDataObject(html), new wx.HTMLDataObject()).HTML, html);
  const [files, names] = [new wx.FileDataObject(), [resolve('日本語 😀.txt'), resolve('é')]];
  for (const name of names) files.AddFile(name);
  t.deepEqual(through(files, new wx.FileDataObject()).Filenames, names);
});

test('a composite may prefer a picture', (t) => {
  const both = new wx.DataObjectComposite();
  both.Add(new wx.BitmapDataObject(wx.Bitmap.FromRGBA(3, 2, 9, 8, 7, 255)), true);
  both.Add(new wx.TextDataObject('caption'));
  t.is(through(both, new wx.BitmapDataObject()).Bitmap.ConvertToImage().GetGreen(2, 1), 8);
});

const onWindows = skipOnLinux("these are Windows's forms of data");
const bytesOf = (source, format) => Buffer.from(through(source, new wx.CustomDataObject(format)).Data);

onWindows('other programs get lines that end in CR LF, and HTML with its offsets', (t) => {
  t.is(bytesOf(new wx.TextDataObject('a\nb'), new wx.DataFormat(wx.DF_UNICODETEXT)).toString('utf16le'), 'a\r\nb\0');
  const bytes = bytesOf(new wx.HTMLDataObject('<i>é😀</i>'), 'HTML Format');
  const between = (name) => ['Start', 'End'].map((end) => Number(RegExp(`${end}${name}:(\\d+)`).exec(bytes)[1]));
  t.is(String(bytes.subarray(...between('Fragment'))), '<i>é😀</i>');
  t.regex(String(bytes.subarray(...between('HTML'))), /^<html>[^]*<\/html>$/);
});

onWindows('bytes that are no picture or list of files are refused, and so are handles', (t) => {
  const dib = bytesOf(new wx.BitmapDataObject(new wx.Bitmap(50, 50)), new wx.DataFormat(wx.DF_DIB));
  t.true(new wx.BitmapDataObject().SetData(dib));
  for (const size of [0, 20, 100]) t.false(new wx.BitmapDataObject().SetData(dib.subarray(0, size)));
  t.false(new wx.FileDataObject().SetData(new Uint8Array(30).fill(255)));
  t.throws(() => bytesOf(new wx.TextDataObject('x'), new wx.DataFormat(wx.DF_BITMAP)), { message: /a handle/ });
  const data = new wx.TextDataObject('x');
  t.throws(() => through(data, data), { message: /belongs to the clipboard/ });
});

skipOnLinux('it takes a clipboard manager')('flushed data outlives its program', async (t) => {
  const program = `new wx.App();
    wx.TheClipboard.Open();
    wx.TheClipboard.SetData(new wx.TextDataObject('left behind ✓'));
    console.log(String(wx.TheClipboard.Flush()));`;
  t.like(await runProgram(program), { code: 0, stdout: 'true\n' });
  const data = new wx.TextDataObject();
  t.true(wx.TheClipboard.GetData(data));
  t.is(data.Text, 'left behind ✓');
});
