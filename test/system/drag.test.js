import test from 'ava';
import * as wx from 'wxts';
import { newFrame, show, until, xdotool } from '../support/gui.js';
import { runProgram } from '../support/child.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows, skipUnderWine } from '../support/skip.js';

/** Drags the data with the real pointer from the left of a frame to its right, where `prepare` has made a target. */
async function drag(t, data, prepare) {
  const frame = newFrame(t);
  const [from, to] = [0, 300].map((x) => new wx.Window(frame, { pos: [x, 0], size: [200, 200] }));
  prepare(to);
  const { x: left, y: top } = from.ScreenPosition;
  let result;
  from.Bind(wx.EVT_LEFT_DOWN, () => {
    const moves = [150, 250, 330, 350, 360].flatMap((x) => ['sleep', 0.1, 'mousemove', left + x, top + 100]);
    void xdotool(...moves, 'sleep', 0.3, 'mouseup', 1);
    result = new wx.DropSource(data, from).DoDragDrop(wx.Drag_AllowMove);
  });
  await show(frame);
  await xdotool('mousemove', left + 100, top + 100, 'mousedown', 1);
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

test('dropped files reach a file target', async (t) => {
  const files = new wx.FileDataObject();
  files.AddFile('/some/file');
  const seen = [];
  class Target extends wx.FileDropTarget {
    OnDropFiles(x, y, names) {
      return seen.push(names) > 0;
    }
  }
  t.is(await drag(t, files, (window) => window.SetDropTarget(new Target())), isWindows ? wx.DragMove : wx.DragCopy);
  t.deepEqual(seen, [['/some/file']]);
  t.throws(() => new Target().SetDataObject(new wx.TextDataObject()), { message: /needs a FileDataObject/ });
});

skipUnderWine('its DoDragDrop sends no WM_DROPFILES')('dropped files reach EVT_DROP_FILES', async (t) => {
  const [files, seen] = [new wx.FileDataObject(), []];
  files.AddFile('/some/file');
  await drag(t, files, (window) => {
    window.DragAcceptFiles(true);
    window.Bind(wx.EVT_DROP_FILES, (event) => seen.push(event.Files));
  });
  t.deepEqual(await until(() => seen[0]), ['/some/file']);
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

test('a target with no data object takes nothing, and has nothing outside a drop', async (t) => {
  const target = new wx.DropTarget();
  t.false(wx.IsDragResultOk(await drag(t, new wx.TextDataObject('x'), (window) => window.SetDropTarget(target))));
  t.false(target.GetData());
});

skipOnWindows('only Linux has GTK')('a drag prints no complaint of GTK', async (t) => {
  const { code, stdout, stderr } = await runProgram(`
    import { execFile } from 'node:child_process';
    const app = new wx.App();
    const frame = new wx.Frame(null, { pos: [700, 0], size: [200, 200] });
    const window = new wx.Window(frame);
    window.Bind(wx.EVT_LEFT_DOWN, () => {
      wx.CallAfter(() => execFile('xdotool', ['mousemove', 850, 150, 'mouseup', 1].map(String)));
      console.log(wx.DragResult[new wx.DropSource(new wx.TextDataObject('x'), window).DoDragDrop()]);
      frame.Close();
    });
    frame.Show();
    await wx.Once(window, wx.EVT_PAINT);
    execFile('xdotool', ['mousemove', 800, 100, 'mousedown', 1].map(String));
    await app.MainLoop();`);
  t.deepEqual([code, stdout, stderr], [0, 'DragCancel\n', '']);
});
