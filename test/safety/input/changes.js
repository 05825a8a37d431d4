// What a script does to a control while the user works it. Each takes the control, and another panel of its frame.
import * as wx from 'wxts';

const isTree = (control) => control instanceof wx.TreeCtrl;
const lastBranch = (tree) => tree.GetLastChild(tree.GetRootItem());

export const generalChanges = {
  destroy: (control) => control.Destroy(),
  destroyParent: (control) => control.Parent.Destroy(),
  destroyFrame: (control) => control.TopLevelParent.Destroy(),
  destroyAndYield: (control) => (control.Destroy(), wx.YieldIfNeeded()),
  yield: () => wx.YieldIfNeeded(),
  hide: (control) => control.Hide(),
  disable: (control) => control.Disable(),
  reparent: (control, other) => control.Reparent(other),
  takeFocus: (_, other) => other.SetFocusIgnoringChildren(),
};

/** The arguments with which each of these methods is called, on the controls that have it. */
const calls = {
  ...Object.fromEntries(
    `Clear ClearAll ClearTools CollapseAll CollapseTree DeleteAllColumns DeleteAllItems DeleteAllPages DestroyChildren
     Dismiss Popup ReCreateTree UnselectAll Unsplit`
      .split(/\s+/)
      .map((name) => [name, () => []]),
  ),
  Delete: (control) => [isTree(control) ? control.GetFocusedItem() : control.Count - 1],
  DeleteChildren: (tree) => [tree.RootItem],
  DeleteColumn: () => [0],
  DeleteItem: (list) => [list.FocusedItem],
  DeletePage: (book) => [book.Selection],
  DeleteToolByPos: () => [0],
  EditLabel: (control) => [isTree(control) ? lastBranch(control) : 1],
  EndEditLabel: (control) => [isTree(control) ? lastBranch(control) : false],
  Focus: (list) => [list.ItemCount - 1],
  Insert: () => ['x', 0],
  InsertItem: () => [0, 'x'],
  InsertPage: (book) => [0, new wx.Panel(book), 'x', true, 0],
  Select: () => [2],
  SelectItem: (tree) => [lastBranch(tree)],
  Set: () => [['x']],
  SetItemCount: (list) => [list.ItemCount >> 1],
  SetSelection: () => [0],
  SetSingleStyle: () => [wx.LC_LIST],
  SetStrings: () => [[]],
  SortChildren: (tree) => [tree.RootItem],
};

export function changesTo(control) {
  const offered = Object.entries(calls).filter(([name]) => name in control);
  return Object.fromEntries(offered.map(([name, args]) => [name, () => control[name](...args(control))]));
}
