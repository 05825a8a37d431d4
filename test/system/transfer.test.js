import test from 'ava';
import * as wx from 'wxts';
import { startProgram } from '../support/child.js';
import { newFrame, show, until, xdotool } from '../support/gui.js';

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
  t.deepEqual(either.AllFormats.map((format) => format.Id), ['text/uri-list', 'UTF8_STRING', 'STRING']);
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

/** Drags the data with the real pointer from the left of a frame to its right, where `prepare` has made a target. */
async function drag(t, data, prepare) {
  const frame = newFrame(t);
  const [from, to] = [0, 300].map((x) => new wx.Window(frame, { pos: [x, 0], size: [200, 200] }));
  prepare(to);
  let result;
  from.Bind(wx.EVT_LEFT_DOWN, () => {
    const moves = [150, 250, 330, 350, 360].flatMap((x) => ['sleep', 0.1, 'mousemove', x, 100]);
    void xdotool(...moves, 'sleep', 0.3, 'mouseup', 1);
    result = new wx.DropSource(data, from).DoDragDrop(wx.Drag_AllowMove);
  });
  await show(frame);
  await xdotool('mousemove', 100, 100, 'mousedown', 1);
  await until(() => result !== undefined);
  return result;
}

test('a real drag reaches the overrides of a text target', async (t) => {
  const seen = [];
  class Target extends wx.TextDropTarget {
    OnEnter(x, y, suggested) {
      seen.push('enter');
      return super.OnEnter(x, y, suggested);
    }
    OnDragOver() {
      return wx.DragMove;
    }
    OnDropText(x, y, text) {
      seen.push([x, y, text]);
      return true;
    }
  }
  t.is(await drag(t, new wx.TextDataObject('dragged'), (window) => window.SetDropTarget(new Target())), wx.DragMove);
  t.deepEqual(seen, ['enter', [60, 100, 'dragged']]);
});

test('dropped files reach a file target, or EVT_DROP_FILES', async (t) => {
  const files = new wx.FileDataObject();
  files.AddFile('/some/file');
  const seen = [];
  class Target extends wx.FileDropTarget {
    OnDropFiles(x, y, names) {
      return seen.push(names) > 0;
    }
  }
  t.is(await drag(t, files, (window) => window.SetDropTarget(new Target())), wx.DragCopy);
  await drag(t, files, (window) => {
    window.DragAcceptFiles(true);
    window.Bind(wx.EVT_DROP_FILES, (event) => seen.push(event.Files));
  });
  t.deepEqual(seen, [['/some/file'], ['/some/file']]);
  t.throws(() => new Target().SetDataObject(new wx.TextDataObject()), { message: /needs a FileDataObject/ });
});

test('a plain target fetches its own format', async (t) => {
  const data = new wx.CustomDataObject('shape');
  data.SetData(Uint8Array.of(4, 2));
  class Target extends wx.DropTarget {
    OnData(x, y, suggested) {
      this.bytes = this.GetData() && this.DataObject.Data;
      return suggested;
    }
  }
  const target = new Target(new wx.CustomDataObject('shape'));
  await drag(t, data, (window) => window.SetDropTarget(target));
  t.deepEqual(target.bytes, Uint8Array.of(4, 2));
});
