import test from 'ava';
import * as wx from 'wxts';
import { click, collectGarbage, idle, newFrame, show, until } from '../support/gui.js';

const dead = { instanceOf: wx.DeadObjectError };
const press = (button) => {
  const event = new wx.CommandEvent(wx.wxEVT_BUTTON, button.GetId());
  event.SetEventObject(button);
  return button.ProcessWindowEvent(event);
};

test('one C++ object has one wrapper, of its most derived class', (t) => {
  class Sidebar extends wx.Panel {
    note = 'mine';
  }
  const frame = newFrame(t);
  const panel = new Sidebar(frame);
  t.is(new wx.Button(panel).GetParent(), panel);
  t.is(frame.GetChildren()[0].note, 'mine');
  frame.CreateStatusBar();
  t.is(frame.GetChildren()[1].constructor, wx.StatusBar);
  t.is(frame.GetChildren()[1], frame.GetStatusBar());
});

test('a window, its fields and its handlers outlive collections, and are collected after Destroy', async (t) => {
  const frame = newFrame(t);
  const presses = [];
  const weak = (() => {
    class Counter extends wx.Button {
      state = { name: 'kept' };
    }
    const button = new Counter(frame);
    const handler = () => presses.push(button.state.name);
    button.Bind(wx.EVT_BUTTON, handler);
    return [button, button.state, handler].map((target) => new WeakRef(target));
  })();

  await collectGarbage();
  press(frame.GetChildren()[0]);
  t.deepEqual(presses, ['kept']);

  frame.GetChildren()[0].Destroy();
  await collectGarbage();
  t.deepEqual(
    weak.map((reference) => reference.deref()),
    [undefined, undefined, undefined],
  );
});

test('what a destroyed window owned is dead', (t) => {
  const panel = new wx.Panel(newFrame(t));
  const button = new wx.Button(panel);
  const sizer = new wx.BoxSizer();
  const item = sizer.Add(button);
  panel.SetSizer(sizer);
  panel.Destroy();
  t.deepEqual([panel, button, sizer, item].map(wx.IsAlive), [false, false, false, false]);
  t.throws(() => button.GetLabel(), { ...dead, message: 'Window.GetLabel: this object has been destroyed' });
  t.throws(() => item.GetFlag(), dead);
  t.throws(() => new wx.Button(panel), { ...dead, message: 'new Button: parent has been destroyed' });
  t.throws(() => button.Bind(wx.EVT_BUTTON, () => {}), dead);
});

test('a dead wrapper stays dead when its slot is used again', (t) => {
  const frame = newFrame(t);
  const old = new wx.Button(frame);
  old.Destroy();
  for (let i = 0; i < 20; i++) new wx.Button(frame);
  t.throws(() => old.GetId(), dead);
});

test('what the script owns is collected, or freed at once by disposing of it', async (t) => {
  const disposed = new wx.Menu();
  const entry = disposed.Append(1, 'One');
  disposed[Symbol.dispose]();
  t.deepEqual([wx.IsAlive(disposed), wx.IsAlive(entry)], [false, false]);

  const orphan = new wx.Menu().Append(1, 'One');
  await until(async () => (await collectGarbage(), !wx.IsAlive(orphan)));
});

test('what wx has adopted outlives its variable and ignores disposal', async (t) => {
  const frame = newFrame(t);
  (() => {
    const bar = new wx.MenuBar();
    const menu = new wx.Menu();
    menu.tag = 'file';
    bar.Append(menu, 'File');
    frame.SetMenuBar(bar);
    menu[Symbol.dispose]();
  })();
  await collectGarbage();
  t.is(frame.GetMenuBar().GetMenu(0).tag, 'file');
  t.throws(() => frame.GetMenuBar().GetMenu(0).Destroy(), { message: /wx owns this object/ });
});

test('nothing gets two owners, or goes inside itself', (t) => {
  const frame = newFrame(t);
  const [outer, inner, other] = [new wx.BoxSizer(), new wx.BoxSizer(), new wx.BoxSizer()];
  outer.Add(inner);
  t.throws(() => other.Add(inner), { message: 'Sizer.Add: sizer already has an owner' });
  t.throws(() => frame.SetSizer(inner), { message: 'Window.SetSizer: the BoxSizer already has an owner' });
  t.throws(() => inner.Add(outer), { message: 'Sizer.Add: sizer cannot be put inside itself' });
  const panel = new wx.Panel(frame);
  t.throws(() => panel.Reparent(new wx.Panel(panel)), { message: /cannot be put inside itself/ });
  inner.Add(panel);
  t.throws(() => other.Add(panel), { message: /already in a sizer/ });
  t.true(outer.Detach(inner));
  t.is(other.Add(inner).GetSizer(), inner);
});

test('two windows cannot lay each other out', (t) => {
  const frame = newFrame(t);
  const [first, second] = [new wx.Panel(frame), new wx.Panel(frame)];
  for (const panel of [first, second]) panel.SetSizer(new wx.BoxSizer());
  const child = new wx.Panel(first);
  first.GetSizer().Add(child);
  child.Reparent(second);
  child.SetSizer(new wx.BoxSizer());
  const cycle = { message: /a window cannot be put inside itself/ };
  t.throws(() => child.GetSizer().Add(first), cycle);
  const loose = new wx.BoxSizer();
  loose.Add(first);
  t.throws(() => child.GetSizer().Add(loose), cycle);
  t.throws(() => child.SetSizer(loose), cycle);
});

test('a menu cannot go inside itself by way of an item that has moved', (t) => {
  const [first, second, inner] = [new wx.Menu(), new wx.Menu(), new wx.Menu()];
  const item = first.Remove(first.AppendSubMenu(inner, 'Inner'));
  t.throws(() => inner.Append(item), { message: 'Menu.Append: a menu cannot be put inside itself' });
  second.Append(item);
  t.throws(() => inner.AppendSubMenu(second, 'Outer'), { message: /cannot be put inside itself/ });
});

test('a refused call leaves ownership as it was', (t) => {
  const [bar, menu] = [new wx.MenuBar(), new wx.Menu()];
  t.throws(() => bar.Insert(5, menu, 'File'), { instanceOf: RangeError });
  t.true(bar.Append(menu, 'File'));
});

test("a window can be destroyed by its own child's real click", async (t) => {
  const frame = newFrame(t);
  const panel = new wx.Panel(frame);
  const button = new wx.Button(panel, { label: 'Replace' });
  let seen;
  button.Bind(wx.EVT_BUTTON, (event) => {
    event.Skip();
    panel.Destroy();
    const replacement = new wx.Panel(frame);
    frame.Layout();
    seen = { alive: wx.IsAlive(button), children: frame.GetChildren(), replacement };
  });
  await show(frame);
  await click(button);
  await until(() => seen);
  await idle();
  t.false(seen.alive);
  t.true(seen.children.length === 1 && seen.children[0] === seen.replacement);
  t.deepEqual(seen.replacement.GetSize(), frame.GetClientSize());
});

test('a sizer refuses to lose items while it lays them out, and survives their destruction', async (t) => {
  const panel = new wx.Panel(newFrame(t), { size: [300, 300] });
  const sizer = new wx.BoxSizer();
  const [first, second] = [new wx.Window(panel), new wx.Window(panel)];
  sizer.AddMany([[first, 1, wx.EXPAND], second]);
  first.Bind(wx.EVT_SIZE, () => {
    t.throws(() => sizer.Clear(), { message: /laying out its items/ });
    first.Destroy();
    second.Destroy();
  });
  // Not with the panel's Layout(): Windows would then place the windows together, once the sizer has finished.
  panel.SetSizer(sizer);
  sizer.SetDimension(0, 0, 300, 300);
  await until(() => sizer.IsEmpty());
  t.false(wx.IsAlive(second));
});

test('a running timer survives collection, and stops with its owner', async (t) => {
  const owner = new wx.Panel(newFrame(t));
  new wx.Timer(owner).Start(5);
  await collectGarbage();
  const timer = (await wx.Once(owner, wx.EVT_TIMER)).GetTimer();
  t.true(timer.IsRunning());
  owner.Destroy();
  t.false(timer.IsRunning());
});

test('a timer that has stopped is collected', async (t) => {
  const owner = newFrame(t);
  const weak = new WeakRef(new wx.Timer(owner));
  weak.deref().StartOnce(1);
  await wx.Once(owner, wx.EVT_TIMER);
  await idle();
  await collectGarbage();
  t.is(weak.deref(), undefined);
});
