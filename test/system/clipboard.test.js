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
