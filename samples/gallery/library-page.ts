// A tree and a list, either side of a sash.
import * as wx from 'wxts';
import { icon, type Report } from './page.js';

const library: Record<string, [title: string, year: number, minutes: number][]> = {
  Animation: [
    ['Big Buck Bunny', 2008, 10],
    ['Sintel', 2010, 15],
    ['Spring', 2019, 8],
  ],
  'Silent films': [
    ['A Trip to the Moon', 1902, 14],
    ['Nosferatu', 1922, 94],
    ['The General', 1926, 75],
    ['Metropolis', 1927, 153],
  ],
};

export function libraryPage(book: wx.Window, report: Report): wx.Window {
  const splitter = new wx.SplitterWindow(book, { size: [700, 300], style: wx.SP_LIVE_UPDATE });
  const tree = new wx.TreeCtrl(splitter, { name: 'shelves' });
  const list = new wx.ListCtrl(splitter, { style: wx.LC_REPORT | wx.LC_SINGLE_SEL, name: 'films' });
  splitter.MinimumPaneSize = 180;
  splitter.SplitVertically(tree, list, 200);

  list.AppendColumn('Title', { width: 260 });
  list.AppendColumn('Year', wx.LIST_FORMAT_RIGHT, 90);
  list.AppendColumn('Minutes', wx.LIST_FORMAT_RIGHT, 90);
  list.Bind(wx.EVT_LIST_ITEM_SELECTED, (event) => {
    report(`Selected ${event.GetText()}`);
  });

  tree.SetImages([icon(wx.ART_FOLDER)]);
  const root = tree.AddRoot('All films', 0);
  for (const shelf of Object.keys(library)) tree.AppendItem(root, shelf, 0);
  const showShelf = (item: wx.TreeItemId): void => {
    const films = library[tree.GetItemText(item)] ?? Object.values(library).flat();
    list.DeleteAllItems();
    for (const film of films) list.Append(film.map(String));
  };
  tree.Bind(wx.EVT_TREE_SEL_CHANGED, (event) => {
    showShelf(event.GetItem());
  });
  tree.ExpandAll();
  showShelf(root);
  return splitter;
}
