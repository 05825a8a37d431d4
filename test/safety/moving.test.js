// Moving a window frees the list node that a walk of wx's stands on, so it has to wait for the walk.
import test from 'ava';
import * as wx from 'wxts';
import { newFrame, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';

/** Runs `act` in the first event that `isChosen`, and resolves to what it threw. */
function tryIn(handler, binder, act, isChosen = () => true) {
  return new Promise((resolve) => {
    const attempt = (event) => {
      event.Skip();
      if (!isChosen(event)) return;
      handler.Unbind(binder, { handler: attempt });
      try {
        act();
        resolve(undefined);
      } catch (error) {
        resolve(error);
      }
    };
    handler.Bind(binder, attempt);
  });
}

function twoPanels(t) {
  const frame = newFrame(t);
  frame.Show();
  return [0, 300].map((x) => new wx.Panel(frame, { pos: [x, 0], size: [300, 300] }));
}

const refusal = /wx is visiting the window; move it afterwards, with wx.CallAfter/;

test('a window cannot move in its own idle handler, but can just after it', async (t) => {
  const [home, other] = twoPanels(t);
  const window = new wx.Window(home);
  t.regex(String(await tryIn(window, wx.EVT_IDLE, () => window.Reparent(other))), refusal);
  t.true(await new Promise((resolve) => wx.CallAfter(() => resolve(window.Reparent(other)))));
  t.is(window.GetParent(), other);
});

test('a control cannot move while a part of it that the script has never seen asks for an update', async (t) => {
  const [home, other] = twoPanels(t);
  // On Windows a list is all of one piece.
  const list = isWindows ? new wx.SearchCtrl(home) : new wx.ListCtrl(home, { size: [200, 200], style: wx.LC_REPORT });
  const isFromPart = (event) => ![home.GetId(), list.GetId()].includes(event.GetId());
  t.regex(String(await tryIn(home, wx.EVT_UPDATE_UI, () => list.Reparent(other), isFromPart)), refusal);
  t.is(list.GetParent(), home);
});

skipOnWindows('only the generic tree selects at idle time')(
  'a tree cannot move in the selection that it makes at idle time, but can in one that the script makes',
  async (t) => {
    const [home, other] = twoPanels(t);
    const tree = new wx.TreeCtrl(home, { size: [200, 200] });
    const root = tree.AddRoot('root');
    const [deleted] = ['deleted', 'next'].map((label) => tree.AppendItem(root, label));
    tree.SelectItem(deleted);
    tree.Delete(deleted);
    t.regex(String(await tryIn(home, wx.EVT_TREE_SEL_CHANGED, () => tree.Reparent(other))), refusal);
    await new Promise((resolve) => wx.CallAfter(resolve));
    const moved = tryIn(home, wx.EVT_TREE_SEL_CHANGED, () => tree.Reparent(other));
    tree.SelectItem(root);
    t.is(await moved, undefined);
    t.is(tree.GetParent(), other);
  },
);

test('a window that the walk is not at can move in an idle handler', async (t) => {
  const [home, other] = twoPanels(t);
  const [visited, sibling] = [new wx.Window(home), new wx.Window(home)];
  t.is(await tryIn(visited, wx.EVT_IDLE, () => sibling.Reparent(other)), undefined);
  t.is(sibling.GetParent(), other);
});

for (const method of ['MoveAfterInTabOrder', 'MoveBeforeInTabOrder']) {
  test(`${method} has to wait for the window's update-UI handler to end`, async (t) => {
    const [home] = twoPanels(t);
    const children = [new wx.Button(home), new wx.Button(home), new wx.Button(home)];
    t.regex(String(await tryIn(children[1], wx.EVT_UPDATE_UI, () => children[1][method](children[0]))), refusal);
    t.deepEqual(home.GetChildren(), children);
  });
}

test('a static box goes afterwards, if its sizer goes in an idle handler of its child', async (t) => {
  const [home] = twoPanels(t);
  home.SetSizer(new wx.StaticBoxSizer(wx.VERTICAL, home));
  const box = home.GetSizer().GetStaticBox();
  const button = new wx.Button(box);
  const dropSizer = () => {
    home.SetSizer(null);
    t.is(button.GetParent(), box);
  };
  t.is(await tryIn(button, wx.EVT_IDLE, dropSizer), undefined);
  await until(() => !wx.IsAlive(box));
  t.is(button.GetParent(), home);
});

test("a static box's destroy handler meets no trace of the sizer that took it along", (t) => {
  const [home] = twoPanels(t);
  const removals = [(outer) => outer.Clear(), (outer) => outer.Remove(0), () => home.SetSizer(new wx.BoxSizer())];
  t.plan(removals.length * 2);
  for (const remove of removals) {
    const [outer, boxed] = [new wx.BoxSizer(), new wx.StaticBoxSizer(wx.VERTICAL, home)];
    const box = boxed.GetStaticBox();
    outer.Add(boxed);
    home.SetSizer(outer);
    box.Bind(wx.EVT_WINDOW_DESTROY, () => {
      t.is(home.GetSizer().GetItemCount(), 0);
      home.Layout();
    });
    remove(outer);
    t.false(wx.IsAlive(box));
  }
});

for (const Book of [wx.Notebook, wx.Choicebook]) {
  test(`no page leaves a ${Book.name} while another is being placed`, async (t) => {
    const book = new Book(twoPanels(t)[0], { size: [200, 200] });
    const pages = [new wx.Panel(book), new wx.Panel(book)];
    for (const page of pages) book.AddPage(page, 'page');
    const attempt = tryIn(pages[0], wx.EVT_SIZE, () => book.DeletePage(1));
    book.SetSize(250, 250);
    t.regex(String(await attempt), /being placed or shown/);
    t.is(book.GetPageCount(), 2);
  });
}

test('no page joins a book while another that is joining it is being placed', async (t) => {
  const book = new wx.Choicebook(twoPanels(t)[0], { size: [200, 200] });
  const [first, second] = [new wx.Panel(book), new wx.Panel(book)];
  const attempt = tryIn(first, wx.EVT_SIZE, () => book.AddPage(second, 'second', true));
  book.AddPage(first, 'first', true);
  t.regex(String(await attempt), /being placed or shown/);
  t.deepEqual([book.GetPageCount(), book.GetSelection()], [1, 0]);
});
