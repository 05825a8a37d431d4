// The wxts side of the benchmark: `work.js NAME COUNT ROUNDS` prints the best round in nanoseconds a unit.
import * as wx from 'wxts';

new wx.App();
const frame = new wx.Frame(null, { size: [400, 300] });
const window = new wx.Window(frame);

class Sized extends wx.Window {
  override DoGetBestSize(): wx.Size {
    return new wx.Size(30, 40);
  }
}

/** Prepares, and returns what is timed; that may return what cleans up afterwards. */
type Work = (count: number) => () => (() => unknown) | undefined;

const works: Record<string, Work> = {
  numbers: (count) => () => {
    for (let i = 0; i < count; i++) window.GetId();
  },
  strings: (count) => () => {
    for (let i = 0; i < count; i++) {
      window.SetName('hello world');
      window.GetName();
    }
  },
  size: (count) => () => {
    for (let i = 0; i < count; i++) window.GetSize();
  },
  overloads: (count) => () => {
    for (let i = 0; i < count; i++) window.SetVirtualSize(100, 200);
  },
  keywords: (count) => () => {
    for (let i = 0; i < count; i++) window.SetSizeHints({ minW: 10, minH: 20 });
  },
  tuples: (count) => () => {
    for (let i = 0; i < count; i++) window.SetMinSize([10, 20]);
  },
  events(count) {
    const target = new wx.Window(frame);
    target.Bind(wx.EVT_SIZE, (event) => event.GetSize());
    return () => {
      for (let i = 0; i < count; i++) target.SendSizeEvent();
    };
  },
  overrides(count) {
    const sized = new Sized(frame);
    return () => {
      for (let i = 0; i < count; i++) {
        sized.InvalidateBestSize();
        sized.GetBestSize();
      }
    };
  },
  controls: (count) => () => {
    const panel = new wx.Panel(frame);
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    for (let i = 0; i < count; i++) sizer.Add(new wx.Button(panel, wx.ID_OK + 1000, `Button ${i}`), 0, wx.ALL, 2);
    panel.SetSizer(sizer);
    panel.Layout();
    return () => panel.Destroy();
  },
  list: (count) => () => {
    const list = new wx.ListCtrl(frame, { style: wx.LC_REPORT });
    list.InsertColumn(0, 'Name');
    list.InsertColumn(1, 'Value');
    for (let i = 0; i < count; i++) list.SetItem(list.InsertItem(i, `Row ${i}`), 1, 'value');
    return () => list.Destroy();
  },
  lines: (count) => () => {
    using dc = new wx.MemoryDC(new wx.Bitmap(256, 256));
    for (let i = 0; i < count; i++) dc.DrawLine(i % 256, 0, i % 251, 8);
    return undefined;
  },
  // In groups, since wx and GTK search the list of a window's siblings, in C++ too.
  windows: (count) => () => {
    const panel = new wx.Panel(frame);
    for (let made = 0; made < count; made += 100) {
      const group = new wx.Window(panel, 1);
      for (let i = 1; i < 100; i++) new wx.Window(group, 1);
    }
    panel.Destroy();
    return undefined;
  },
  handlers: (count) => () => {
    const target = new wx.EvtHandler();
    const handlers = Array.from({ length: count }, () => (event: wx.Event) => {
      event.Skip();
    });
    for (const handler of handlers) target.Bind(wx.EVT_BUTTON, handler);
    target.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON));
    for (const handler of handlers) target.Unbind(wx.EVT_BUTTON, { handler });
    return undefined;
  },
};

const [name = '', count, rounds] = process.argv.slice(2);
const run = works[name]?.(Number(count));
if (run === undefined) throw new Error(`there is no work named ${name}`);
let best = Infinity;
for (let round = 0; round < Number(rounds); round++) {
  const start = process.hrtime.bigint();
  const cleanUp = run();
  best = Math.min(best, Number(process.hrtime.bigint() - start));
  cleanUp?.();
}
console.log(best / Number(count));
frame.Destroy();
