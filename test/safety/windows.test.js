// Things that would crash or hang wx, and that a script can ask of any window or control.
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { idle, newFrame, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';

skipOnWindows('only GTK has controls that cannot hold windows')(
  'a control with no room for children is refused as a parent',
  (t) => {
    const panel = new wx.Panel(newFrame(t));
    const button = new wx.Button(panel);
    for (const attempt of [
      () => new wx.Panel(button),
      () => new wx.TextCtrl({ parent: button }),
      () => new wx.Gauge().Create(button),
      () => new wx.Window(panel).Reparent(button),
      () => new wx.StaticBoxSizer(wx.VERTICAL, button),
      () => wx.BitmapButton.NewCloseButton(button, wx.ID_ANY),
    ]) {
      t.throws(attempt, { message: /parent is .*cannot hold other windows/ });
    }
    t.deepEqual(button.GetChildren(), []);
  },
);

test('any control can be the parent of a frame or pop-up, and containers take children', (t) => {
  const panel = new wx.Panel(newFrame(t));
  const button = new wx.Button(panel);
  for (const Class of [wx.Frame, wx.PopupWindow]) t.is(new Class(button).Parent, button);
  for (const Class of [wx.StaticBox, wx.Notebook, wx.ToolBar]) {
    const parent = new Class(panel);
    t.is(new wx.Button(parent).Parent, parent);
  }
});

test('a reparented frame leaves nothing behind in its new parent', async (t) => {
  const frame = newFrame(t);
  const panel = new wx.Panel(frame);
  await show(frame);
  const other = new wx.Frame(frame);
  t.true(other.Reparent(panel));
  t.deepEqual(panel.GetChildren(), [other]);
  other.Destroy();
  await idle();
  panel.SetSize(50, 50);
  await show(frame);
  t.deepEqual(panel.GetChildren(), []);
});

test('a pop-up that is destroyed later leaves its parent', async (t) => {
  const frame = newFrame(t);
  new wx.PopupWindow(frame).DestroyLater();
  await show(frame);
  t.deepEqual(frame.GetChildren(), []);
});

test('a menu bar cannot join the tab order', (t) => {
  const frame = newFrame(t);
  frame.SetMenuBar(new wx.MenuBar());
  t.throws(() => frame.MenuBar.MoveAfterInTabOrder(new wx.Panel(frame)), { message: /no place in a tab order/ });
});

test('counts that wx would work through for ever are refused', (t) => {
  const frame = newFrame(t);
  const slider = new wx.Slider(frame, { maxValue: 1e6 });
  t.throws(() => slider.SetTickFreq(0), { instanceOf: RangeError, message: /at least 1/ });
  t.throws(() => slider.SetTickFreq(1), { instanceOf: RangeError, message: /at most 5000 ticks/ });
  slider.SetTickFreq(1e5);
  t.is(slider.TickFreq, 1e5);
  t.throws(() => frame.OnCreateStatusBar(1e9, 0, wx.ID_ANY, ''), { instanceOf: RangeError, message: /from 1 to/ });
});

test("a RearrangeList ignores a check of an item that it lacks, and the script's handlers still hear of it", (t) => {
  const frame = newFrame(t);
  const list = new wx.RearrangeCtrl(frame, { order: [0, ~1], items: ['a', 'b'] }).List;
  const heard = [];
  list.Bind(wx.EVT_CHECKLISTBOX, (event) => {
    heard.push(event.Int);
    event.Skip();
  });
  const indexes = [2, -1, 2 ** 31 - 1];
  for (const Int of indexes) {
    list.ProcessWindowEvent(Object.assign(new wx.CommandEvent(wx.wxEVT_CHECKLISTBOX, list.Id), { Int }));
  }
  t.deepEqual(heard, indexes);
  t.deepEqual(list.CurrentOrder, [0, ~1]);
});

test('a grid sizer refuses impossible counts, and recovers from having too few cells', (t) => {
  for (const Class of [wx.GridSizer, wx.FlexGridSizer]) {
    t.throws(() => new Class(2 ** 31 - 1), { instanceOf: RangeError, message: /cols/ });
    const sizer = new Class(1);
    t.throws(() => sizer.SetRows(-1), { instanceOf: RangeError, message: /rows/ });
    for (let i = 0; i < 3; i++) sizer.Add(10, 10);
    for (const cells of [0, 1]) {
      sizer.Rows = sizer.Cols = cells;
      t.throws(() => sizer.Layout(), { message: /more items than cells/ });
      t.deepEqual([...sizer.CalcMin()], [10, 30]);
    }
  }
});

test('a grid sizer places an item that it has not measured yet', (t) => {
  const [flexible, bag] = [new wx.FlexGridSizer(1), new wx.GridBagSizer()];
  flexible.Add(10, 20);
  bag.Add(10, 20, [0, 0]);
  bag.Layout();
  for (const [sizer, item] of [
    [flexible, flexible.Add(10, 20)],
    [bag, bag.Add(10, 20, [1, 0])],
  ]) {
    sizer.RepositionChildren([10, 40]);
    t.is(item.Position.y, 20);
  }
});

test('a top-level window of absurd size is refused, and a child window is not', (t) => {
  const frame = newFrame(t);
  const size = [70000, 70000];
  for (const attempt of [
    () => new wx.Frame(frame, { size }),
    () => new wx.Dialog(frame, { size }),
    () => new wx.FileDialog(frame, { size }),
    () => new wx.DirDialog(frame, { size }),
    () => new wx.adv.SplashScreen(new wx.Bitmap(8, 8), 0, 0, frame, { size }),
    () => new wx.PreviewFrame(new wx.PrintPreview(new wx.Printout()), frame, { size }),
    () => frame.SetSize(size),
    () => frame.SetClientSize(...size),
    () => frame.SetSizeHints(...size),
    () => frame.SetRect([0, 0, ...size]),
    () => new wx.PopupWindow(frame).SetMinSize(size),
  ]) {
    t.throws(attempt, { instanceOf: RangeError, message: /at most 2\^27 pixels/ });
  }
  frame.SetMaxSize(size);
  const child = new wx.Window(new wx.Panel(frame));
  const largest = isWindows ? [32767, 32767] : size;
  child.SetSize(largest);
  t.deepEqual([...child.Size], largest);
});

test('a file control refuses a name that no file can have', (t) => {
  const control = new wx.FileCtrl(newFrame(t));
  t.throws(() => control.SetDirectory('x'.repeat(300)), { instanceOf: RangeError, message: /too long/ });
});

test('proportions cannot cancel each other out', (t) => {
  const sizer = new wx.BoxSizer();
  const items = [sizer.Add(1, 1, -1), sizer.AddStretchSpacer(1)];
  sizer.SetDimension(0, 0, 100, 10);
  t.deepEqual(
    items.map(({ Size }) => Size.width),
    [50, 50],
  );
  t.throws(() => items[0].SetProportion(2 ** 31 - 1), { instanceOf: RangeError, message: /proportion/ });
});

test('a window that is scrolled while off the screen leaves no timer of GTK behind', async (t) => {
  // GTK complains of the missing GdkWindow just before it starts that timer.
  const ended = await runProgram(`new wx.App();
    const [shown, hidden] = [new wx.Frame(null), new wx.Frame(null)];
    const window = new wx.ScrolledWindow(shown);
    window.SetScrollbars(10, 10, 200, 200);
    shown.Show();
    await wx.Once(window, wx.EVT_PAINT);
    window.Reparent(hidden);
    window.Scroll(50, 50);
    console.log(...window.GetViewStart());
    process.exit();`);
  t.like(ended, { code: 0, stdout: '50 50\n', stderr: '' });
});

skipOnWindows('it is about GTK')(
  "GTK's complaints can be suppressed by level, and asking twice does no harm",
  async (t) => {
    const complainsAfter = async (flags) => {
      const { code, stderr } = await runProgram(`
      const app = new wx.App();
      for (let i = 0; i < 2; i++) wx.App.GTKSuppressDiagnostics(${flags});
      const frame = new wx.Frame(null);
      new wx.TreeCtrl(new wx.Panel(frame), { size: [9, 9], style: wx.ALWAYS_SHOW_SB | wx.VSCROLL });
      new wx.Notebook(frame.Children[0], { size: [1, 1] }).AddPage(new wx.Panel(frame.Children[0].Children[1]), 'page');
      frame.Show();
      await wx.Once(frame.Children[0], wx.EVT_PAINT);
      frame.Destroy();`);
      t.is(code, 0);
      return /Gtk-(CRITICAL|WARNING)/.test(stderr);
    };
    const debugOnly = 128;
    t.deepEqual([await complainsAfter(-1), await complainsAfter(debugOnly)], [false, true]);
  },
);

test("a frame can be closed while its parent is being destroyed, from its own child's destroy handler too", async (t) => {
  const owner = new wx.Panel(newFrame(t));
  const frames = [new wx.Frame(owner), new wx.Frame(owner)];
  const closed = [];
  for (const frame of frames) frame.Bind(wx.EVT_CLOSE, (event) => (closed.push(frame), event.Skip()));
  owner.Bind(wx.EVT_WINDOW_DESTROY, (event) => event.EventObject === owner && frames[0].Close());
  const child = new wx.Panel(frames[1]);
  let childrenAfterClose;
  child.Bind(wx.EVT_WINDOW_DESTROY, () => {
    frames[1].Close();
    childrenAfterClose = frames[1].GetChildren().length;
  });
  owner.Destroy();
  await until(() => !frames.some(wx.IsAlive));
  t.deepEqual([closed.length, childrenAfterClose], [2, 1]);
});
