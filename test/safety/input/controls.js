// The controls that get random input. Each fills the top left of its parent; `grip` is a point worth dragging.
import * as wx from 'wxts';
import { fileURLToPath } from 'node:url';

const { adv } = wx;
const size = [260, 180];
const oneLine = [260, 36];
const choices = ['aa', 'bb', 'cc', 'dd', 'ee'];
const wideLabel = 'a'.repeat(16);
const icon = () => wx.ArtProvider.GetBitmap(wx.ART_FOLDER, wx.ART_OTHER, [16, 16]);

function control(Class, keywords = {}, fill = () => {}) {
  return (parent) => {
    const made = new Class(parent, { size, ...keywords });
    fill(made);
    return made;
  };
}

function addPages(book) {
  book.SetImages([icon()]);
  for (const name of choices) book.AddPage(new wx.TextCtrl(new wx.Panel(book)).Parent, name, false, 0);
}

function addRows(list) {
  if (list.InReportView()) for (const title of 'ab') list.AppendColumn(title);
  if (list.IsVirtual()) list.SetItemCount(6);
  else for (const name of choices) list.InsertItem(0, name);
}

function addBranches(tree) {
  const root = tree.AddRoot('root');
  for (const name of choices) tree.AppendItem(tree.AppendItem(root, name), name);
  if (!tree.HasFlag(wx.TR_HIDE_ROOT)) tree.Expand(root);
}

function addTools(bar) {
  const kinds = [wx.ITEM_NORMAL, wx.ITEM_CHECK, wx.ITEM_RADIO, wx.ITEM_RADIO];
  for (const [index, kind] of kinds.entries()) bar.AddTool(100 + index, 'tool', icon(), '', kind);
  bar.Realize();
}

class VirtualList extends wx.ListCtrl {
  OnGetItemText() {
    return 'x';
  }
}

class DrawnList extends wx.VListBox {
  OnMeasureItem() {
    return 20;
  }
  OnDrawItem() {}
}

export const controls = [
  ...[0, wx.LB_EXTENDED].map((style) => control(wx.ListBox, { choices, style })),
  ...[wx.CheckListBox, wx.RadioBox].map((Class) => control(Class, { choices })),
  ...[wx.Choice, wx.ComboBox, adv.OwnerDrawnComboBox, adv.BitmapComboBox].map((Class) =>
    control(Class, { choices, size: oneLine }),
  ),
  ...[wx.LC_REPORT, wx.LC_REPORT | wx.LC_SINGLE_SEL, wx.LC_ICON, wx.LC_LIST].map((style) =>
    control(wx.ListCtrl, { style: style | wx.LC_EDIT_LABELS }, addRows),
  ),
  control(wx.ListCtrl, { style: wx.LC_REPORT }, (list) => (list.EnableCheckBoxes(), addRows(list))),
  control(VirtualList, { style: wx.LC_REPORT | wx.LC_VIRTUAL }, addRows),
  ...[0, wx.LB_MULTIPLE].map((style) => control(DrawnList, { style }, (list) => list.SetItemCount(6))),
  ...[wx.TR_EDIT_LABELS, wx.TR_MULTIPLE | wx.TR_HIDE_ROOT].map((style) =>
    control(wx.TreeCtrl, { style: style | wx.TR_HAS_BUTTONS }, addBranches),
  ),
  control(wx.GenericDirCtrl, { dir: fileURLToPath(new URL('.', import.meta.url)) }),
  ...[wx.Notebook, wx.Listbook, wx.Treebook, wx.Choicebook, wx.Toolbook].map((Class) => control(Class, {}, addPages)),
  control(wx.ToolBar, { size: oneLine }, addTools),
  control(wx.TextCtrl, { value: 'abc\ndef', style: wx.TE_MULTILINE }),
  control(wx.TextCtrl, { value: 'abc', style: wx.TE_PROCESS_ENTER, size: oneLine }),
  ...[
    wx.SearchCtrl,
    wx.SpinCtrl,
    wx.SpinCtrlDouble,
    wx.Slider,
    wx.ScrollBar,
    adv.DatePickerCtrl,
    adv.TimePickerCtrl,
  ].map((Class) => control(Class, { size: oneLine })),
  ...[wx.Button, wx.ToggleButton, wx.CheckBox, wx.CollapsiblePane].map((Class) =>
    control(Class, { label: wideLabel, size: oneLine }),
  ),
  ...[adv.CalendarCtrl, adv.GenericCalendarCtrl].map((Class) => control(Class)),
  control(adv.EditableListBox, {}, (box) => box.SetStrings(choices)),
  control(wx.RearrangeCtrl, { order: [0, 1, 2, 3, 4], items: choices }),
  control(wx.HeaderCtrlSimple, { size: oneLine }, (header) => {
    for (const title of choices) header.AppendColumn(new wx.HeaderColumnSimple(title, 50));
  }),
  control(wx.SplitterWindow, {}, (splitter) => {
    splitter.SplitVertically(new wx.Panel(splitter), new wx.Panel(splitter), 130);
    splitter.grip = [131, 50];
  }),
  control(adv.SashWindow, {}, (sash) => {
    sash.SetSashVisible(adv.SASH_RIGHT, true);
    sash.grip = [258, 50];
  }),
];
