import test from 'ava';
import * as wx from 'wxts';
import {
  click,
  collectGarbage,
  idle,
  newFrame,
  reportedErrors,
  screenshot,
  show,
  until,
  xdotool,
} from '../support/gui.js';
import { filledBitmap, hasColour } from '../support/pictures.js';
import { isWindows } from '../support/platform.js';

function newTree(t, { Tree = wx.TreeCtrl, style = wx.TR_DEFAULT_STYLE } = {}) {
  const tree = new Tree(newFrame(t), { style });
  const root = tree.AddRoot('root');
  const [pear, apple, fig] = ['pear', 'apple', 'fig'].map((name) => tree.AppendItem(root, name));
  const pip = tree.AppendItem(apple, 'pip');
  return { tree, root, pear, apple, fig, pip };
}

function namesUnder(tree, parent) {
  const names = [];
  for (
    let [child, cookie] = tree.GetFirstChild(parent);
    child.IsOk();
    [child, cookie] = tree.GetNextChild(parent, cookie)
  ) {
    names.push(tree.GetItemText(child));
  }
  return names;
}

test('builds and walks a hierarchy, with one id for each item', async (t) => {
  const { tree, root, pear, apple, pip } = newTree(t);
  tree.PrependItem(root, 'first');
  tree.InsertItem(root, pear, 'after pear');
  tree.InsertItem(root, 4, 'fifth');
  t.deepEqual(namesUnder(tree, root), ['first', 'pear', 'after pear', 'apple', 'fifth', 'fig']);
  t.deepEqual([tree.Count, tree.GetChildrenCount(root, false)], [8, 6]);
  tree.GetLastChild(root).note = 'kept';
  await collectGarbage();
  t.is(tree.GetLastChild(root).note, 'kept');
  t.is(tree.GetItemParent(pip), apple);
  t.false(tree.GetItemParent(root).IsOk());
  t.false(new wx.TreeItemId().IsOk());
});

test('item data is any value, and goes with its item', async (t) => {
  const { tree, root, pear } = newTree(t);
  t.is(tree.GetItemData(pear), null);
  tree.SetItemData(pear, { weight: 3 });
  t.deepEqual(tree.GetItemData(pear), { weight: 3 });
  t.is(tree.GetItemData(tree.AppendItem(root, 'zero', { data: 0 })), 0);
  const data = new WeakRef(tree.GetItemData(pear));
  tree.Delete(pear);
  await collectGarbage();
  t.is(data.deref(), undefined);
});

test('the id of a deleted item stays dead when its address is used again', (t) => {
  const { tree, root, apple, pip } = newTree(t);
  const addresses = [apple.ID, pip.ID];
  const deleted = [];
  tree.Bind(wx.EVT_TREE_DELETE_ITEM, (event) => deleted.push([tree.GetItemText(event.Item), event.Clone()]));
  tree.Delete(apple);
  t.deepEqual(
    deleted.map(([name]) => name),
    ['pip', 'apple'],
  );
  const added = Array.from({ length: 200 }, () => tree.AppendItem(root, 'new').ID);
  // Windows's heap is in no hurry to.
  if (!isWindows) t.true(added.some((address) => addresses.includes(address)));
  t.deepEqual(
    [apple.IsOk(), pip.IsOk(), ...deleted.map(([, event]) => event.Item.IsOk())],
    [false, false, false, false],
  );
  t.throws(() => tree.GetItemText(pip), { instanceOf: wx.DeadObjectError });
  tree.Destroy();
  t.false(root.IsOk());
});

test('refuses ids and positions that are not its own', (t) => {
  const { tree, root, pip } = newTree(t);
  t.throws(() => tree.Delete(newTree(t).pip), { instanceOf: RangeError, message: /item belongs to another tree/ });
  t.throws(() => tree.Collapse(new wx.TreeItemId()), { message: /item is not a valid/ });
  t.throws(() => tree.InsertItem(root, 4, 'x'), { instanceOf: RangeError });
  t.throws(() => tree.InsertItem(root, pip, 'x'), { message: /not a child/ });
  t.throws(() => tree.GetItemImage(root, 9), { instanceOf: RangeError });
});

test('selects and expands, unless vetoed', (t) => {
  const { tree, root, pear, apple, fig, pip } = newTree(t, { style: wx.TR_MULTIPLE | wx.TR_HIDE_ROOT });
  tree.Bind(wx.EVT_TREE_SEL_CHANGING, (event) => event.Item === fig && event.Veto());
  for (const item of [pear, fig, pip]) tree.SelectItem(item);
  t.deepEqual(
    tree.Selections.map((item) => tree.GetItemText(item)),
    ['pear', 'pip'],
  );
  // Windows opens the way only to a single selection.
  t.is(tree.IsExpanded(apple), !isWindows);
  tree.CollapseAndReset(apple);
  t.is(tree.GetChildrenCount(root), 3);
});

test('a branch can be filled as it opens', (t) => {
  const { tree, apple, pip } = newTree(t);
  tree.Bind(wx.EVT_TREE_ITEM_EXPANDING, ({ Item }) => {
    tree.DeleteChildren(Item);
    tree.AppendItem(Item, 'core');
  });
  tree.Expand(apple);
  t.deepEqual([namesUnder(tree, apple), tree.IsExpanded(apple), pip.IsOk()], [['core'], true, false]);
});

const causes = {
  SEL_CHANGING: ({ tree, pip }) => tree.SelectItem(pip),
  SEL_CHANGED: ({ tree, pip }) => tree.SelectItem(pip),
  ITEM_EXPANDING: ({ tree }) => tree.ExpandAll(),
  ITEM_EXPANDED: ({ tree, pip }) => tree.EnsureVisible(pip),
  DELETE_ITEM: ({ tree, root }) => tree.DeleteChildren(root),
  BEGIN_LABEL_EDIT: ({ tree, pear }) => tree.EditLabel(pear),
  END_LABEL_EDIT({ tree, pear }) {
    tree.EditLabel(pear).SetValue('plum');
    tree.EndEditLabel(pear);
  },
};

for (const [name, cause] of Object.entries(causes)) {
  test(`the tree can be rebuilt inside EVT_TREE_${name}`, async (t) => {
    const made = newTree(t, { style: wx.TR_DEFAULT_STYLE | wx.TR_EDIT_LABELS });
    const { tree, pip } = made;
    if (name.includes('LABEL')) tree.Expand(made.root);
    await show(tree.Parent);
    const binder = wx[`EVT_TREE_${name}`];
    tree.Bind(binder, (event) => {
      tree.Unbind(binder);
      tree.DeleteAllItems();
      tree.AppendItem(tree.AddRoot('new root'), 'new');
      event.Skip();
    });
    cause(made);
    // On Windows the new root is selected only if the old one was.
    await until(() => (isWindows || tree.Selection === tree.RootItem) && tree.EditControl === null);
    await idle();
    t.deepEqual([namesUnder(tree, tree.RootItem), pip.IsOk()], [['new'], false]);
  });
}

test('an item can be deleted as it is clicked', async (t) => {
  const { tree, root, apple } = newTree(t);
  tree.Expand(root);
  tree.SelectItem(apple);
  await show(tree.Parent);
  const { x, y } = tree.GetBoundingRect(apple, true);
  t.is(tree.HitTest([x + 5, y + 5])[0], apple);
  tree.Bind(wx.EVT_TREE_ITEM_RIGHT_CLICK, (event) => tree.Delete(event.Item));
  await click(tree, [x + 5, y + 5], 3);
  await until(() => !apple.IsOk());
  await idle();
  t.deepEqual([namesUnder(tree, root), tree.GetItemText(tree.Selection)], [['pear', 'fig'], 'fig']);
});

test('sorts by label, or by an override that may do anything', (t) => {
  class Sorted extends wx.TreeCtrl {
    compare = (first, second) => super.OnCompareItems(first, second);
    OnCompareItems(first, second) {
      return this.compare(first, second);
    }
  }
  const { tree, root } = newTree(t, { Tree: Sorted });
  tree.SortChildren(root);
  t.deepEqual(namesUnder(tree, root), ['apple', 'fig', 'pear']);
  tree.compare = (first, second) => tree.GetItemText(first).length - tree.GetItemText(second).length;
  tree.SortChildren(root);
  t.deepEqual(namesUnder(tree, root), ['fig', 'pear', 'apple']);
  for (let count = 0; count < 100; count++) tree.AppendItem(root, 'more');
  tree.compare = () => -1;
  tree.SortChildren(root);
  t.is(tree.GetChildrenCount(root, false), 103);
  tree.compare = () => (tree.DeleteAllItems(), 0);
  tree.SortChildren(root);
  t.deepEqual([tree.Count, reportedErrors], [0, []]);
});

test('shows images', async (t) => {
  const { tree, root } = newTree(t);
  tree.SetImages([filledBitmap('red'), filledBitmap('blue')]);
  tree.SetItemImage(root, 1);
  await collectGarbage();
  await show(tree.Parent);
  await until(() => hasColour(screenshot(tree), [0, 0, 255]));
  t.is(tree.ImageCount, 2);
});

test('each hidden root is an item of its own, with its text and data', (t) => {
  const [first, second] = [0, 1].map(() => newTree(t, { style: wx.TR_HIDE_ROOT }));
  first.tree.SetItemData(first.root, 'data');
  second.tree.SetItemText(second.root, 'other');
  t.false(first.root.Equals(second.root));
  t.deepEqual(
    [first, second].map(({ tree, pear }) => [
      tree.GetItemText(tree.GetItemParent(pear)),
      tree.GetItemData(tree.RootItem),
    ]),
    [
      ['root', 'data'],
      ['other', null],
    ],
  );
  t.throws(() => first.tree.AppendItem(second.root, 'x'), { message: /another tree/ });
  t.throws(() => first.tree.AddRoot('again'), { instanceOf: wx.wxAssertionError });
  first.tree.SortChildren(first.root);
  t.deepEqual(namesUnder(first.tree, first.root), ['apple', 'fig', 'pear']);
  first.tree.DeleteAllItems();
  t.deepEqual([first.root.IsOk(), first.tree.IsEmpty(), second.root.IsOk()], [false, true, true]);
  second.tree.Destroy();
  t.false(second.root.IsOk());
});

for (const style of ['TR_DEFAULT_STYLE', 'TR_HIDE_ROOT', 'TR_MULTIPLE']) {
  test(`an item deleted in a handler is gone at once from a tree with ${style}`, async (t) => {
    const { tree, root, pear, apple, fig, pip } = newTree(t, { style: wx[style] });
    await show(tree.Parent);
    const count = tree.Count;
    tree.Bind(wx.EVT_TREE_SEL_CHANGED, () => {
      tree.Unbind(wx.EVT_TREE_SEL_CHANGED);
      tree.Delete(pip);
      t.false(tree.ItemHasChildren(apple));
      tree.Delete(apple);
      t.deepEqual([tree.GetNextSibling(pear), tree.GetPrevSibling(fig), tree.Count], [fig, pear, count - 2]);
      tree.SortChildren(root);
      tree.SelectItem(fig);
    });
    t.plan(4);
    tree.SelectItem(apple);
    await idle();
    t.deepEqual([namesUnder(tree, root), tree.Count], [['fig', 'pear'], count - 2]);
    t.true(tree.IsSelected(fig));
  });
}

test('a hidden root can be replaced inside a handler', async (t) => {
  const { tree, root, pear } = newTree(t, { style: wx.TR_HIDE_ROOT });
  tree.Bind(wx.EVT_TREE_DELETE_ITEM, () => {
    tree.Unbind(wx.EVT_TREE_DELETE_ITEM);
    tree.DeleteAllItems();
    tree.AppendItem(tree.AddRoot('new root'), 'new');
  });
  tree.DeleteAllItems();
  await idle();
  t.deepEqual([root.IsOk(), pear.IsOk(), namesUnder(tree, tree.RootItem)], [false, false, ['new']]);
});

test('a walk through the children takes no longer at their end', (t) => {
  const { tree, root } = newTree(t);
  for (let count = 0; count < 1000; count++) tree.PrependItem(root, 'more');
  const timeOf = (walk) => Math.min(...[0, 1, 2].map(() => -performance.now() + (walk(), performance.now())));
  const bySibling = timeOf(() => {
    for (let [item] = tree.GetFirstChild(root); item.IsOk(); item = tree.GetNextSibling(item)) tree.GetItemText(item);
  });
  t.true(timeOf(() => namesUnder(tree, root)) < 20 * bySibling);
});

test('the null font gives an item its usual size again', (t) => {
  const { tree, root } = newTree(t);
  tree.SetItemFont(root, tree.Font.Scaled(3));
  tree.SetItemFont(root, wx.NullFont);
  const font = tree.GetItemFont(root);
  t.true(!font.IsOk() || font.PointSize === tree.Font.PointSize);
});

test('a long label is kept whole', (t) => {
  const { tree, pear } = newTree(t);
  const text = 'é😀'.repeat(2000);
  tree.SetItemText(pear, text);
  t.is(tree.GetItemText(pear), text);
});

test("an edit can be ended from its editor's own handler", async (t) => {
  const { tree, root, pear } = newTree(t, { style: wx.TR_EDIT_LABELS });
  tree.Expand(root);
  await show(tree.Parent);
  const editor = tree.EditLabel(pear);
  editor.Bind(wx.EVT_TEXT, () => tree.EndEditLabel(pear));
  editor.AppendText('s');
  await until(() => !wx.IsAlive(editor));
  t.deepEqual([tree.GetItemText(pear), tree.EditControl], ['pears', null]);
});

test('an item can be dragged onto another, and moved as it is dropped', async (t) => {
  const { tree, root, pear, fig } = newTree(t);
  tree.Expand(root);
  await show(tree.Parent);
  const [from, to] = [pear, fig].map((item) => tree.ClientToScreen(tree.GetBoundingRect(item, true).GetPosition()));
  let dragged;
  tree.Bind(wx.EVT_TREE_BEGIN_DRAG, (event) => {
    dragged = event.Item;
    event.Allow();
  });
  tree.Bind(wx.EVT_TREE_END_DRAG, (event) => {
    tree.AppendItem(event.Item, tree.GetItemText(dragged));
    tree.Delete(dragged);
  });
  await xdotool('mousemove', from.x + 5, from.y + 5, 'mousedown', 1);
  for (let step = 0; !dragged; step++) await xdotool('mousemove', from.x + 5 + (step % 2) * 12, from.y + 5);
  await xdotool('mousemove', to.x + 5, to.y + 5, 'mouseup', 1);
  await until(() => !pear.IsOk());
  t.deepEqual([namesUnder(tree, root), namesUnder(tree, fig)], [['apple', 'fig'], ['pear']]);
});

test('a frozen tree can be refilled', async (t) => {
  const { tree } = newTree(t);
  await show(tree.Parent);
  tree.Freeze();
  tree.DeleteAllItems();
  const root = tree.AddRoot('new root');
  const [first, last] = [tree.AppendItem(root, 'first'), tree.AppendItem(root, 'last')];
  tree.AppendItem(first, 'inner');
  tree.ExpandAll();
  tree.EnsureVisible(last);
  tree.Delete(last);
  tree.Thaw();
  await idle();
  t.deepEqual([namesUnder(tree, root), tree.IsVisible(first)], [['first'], true]);
});
