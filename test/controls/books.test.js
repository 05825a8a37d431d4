import test from 'ava';
import * as wx from 'wxts';
import { inHandler, messageOf, newPanel, record, square } from '../support/controls.js';
import { click, collectGarbage, idle, show } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

function newBook(t, Book, count = 3) {
  const book = new Book(newPanel(t), { size: [400, 300] });
  // GTK complains of the scroll bars of a tree that is too narrow.
  book.TreeCtrl?.SetInitialSize([150, 300]);
  book.SetImages([square()]);
  const pages = Array.from({ length: count }, () => new wx.Panel(book));
  pages.forEach((page, index) => book.AddPage(page, `page ${index}`, false, 0));
  return { book, pages };
}

for (const [Book, prefix] of [
  [wx.Notebook, 'NOTEBOOK'],
  [wx.Choicebook, 'CHOICEBOOK'],
  [wx.Listbook, 'LISTBOOK'],
  [wx.Toolbook, 'TOOLBOOK'],
  [wx.Treebook, 'TREEBOOK'],
  [wx.Simplebook, 'BOOKCTRL'],
]) {
  const [changing, changed] = ['CHANGING', 'CHANGED'].map((name) => wx[`EVT_${prefix}_PAGE_${name}`]);

  test(`${Book.name} turns pages unless that is vetoed`, (t) => {
    const { book, pages } = newBook(t, Book);
    const turns = record(book, changed, (event) => [event.OldSelection, event.Selection]);
    book.SetSelection(2);
    book.ChangeSelection(1);
    t.deepEqual(turns, [[0, 2]]);
    t.is(book.CurrentPage, pages[1]);
    book.Bind(changing, (event) => event.Veto());
    book.SetSelection(0);
    // As in wxPython, GTK's notebook turns all the same, because SetSelection goes on to focus the page.
    t.is(book.Selection, Book === wx.Notebook && !isWindows ? 0 : 1);
    book.SetPageText(1, 'new');
    t.is(book.GetPageText(1), 'new');
  });

  test(`${Book.name} lets its pages go, inside handlers too`, async (t) => {
    const { book, pages } = newBook(t, Book, 6);
    await show(book.TopLevelParent);
    book.RemovePage(1);
    pages[2].Destroy();
    pages[3].Reparent(book.Parent);
    inHandler(() => book.DeletePage(0));
    t.deepEqual([book.PageCount, book.FindPage(pages[4])], [2, 0]);
    inHandler(() => book.DeleteAllPages());
    t.deepEqual(pages.map(wx.IsAlive), [false, true, false, true, false, false]);
    await idle();
    t.deepEqual([book.Selection, book.CurrentPage], [wx.NOT_FOUND, null]);
    book.AddPage(pages[1], 'again', true, 0);
    t.is(book.CurrentPage, pages[1]);
  });

  test(`${Book.name} refuses what would corrupt it`, (t) => {
    const { book, pages } = newBook(t, Book);
    t.throws(() => book.AddPage(pages[0], 'twice'), { message: /already in the book/ });
    t.throws(() => book.AddPage(new wx.Panel(book.Parent), 'stranger'), { message: /child of the book/ });
    t.throws(() => book.AddPage(new wx.Panel(book), 'image', false, 1), { instanceOf: RangeError });
    t.throws(() => book.GetPage(3), { instanceOf: RangeError });
    const messages = record(book, changing, () => messageOf(() => book.DeletePage(1)));
    book.SetSelection(1);
    t.regex(messages[0], /turning a page/);
  });
}

test('a button can delete the page that it is on', async (t) => {
  const { book, pages } = newBook(t, wx.Notebook);
  const button = new wx.Button(pages[0], { label: 'Close' });
  button.Bind(wx.EVT_BUTTON, () => book.DeletePage(0));
  await show(book.TopLevelParent);
  const turned = wx.Once(book, wx.EVT_NOTEBOOK_PAGE_CHANGED);
  await click(button);
  await turned;
  await idle();
  t.deepEqual([wx.IsAlive(button), book.PageCount], [false, 2]);
});

test('a tree book nests pages, and deletes a whole branch', (t) => {
  const { book, pages } = newBook(t, wx.Treebook, 1);
  book.AddPage(null, 'heading');
  const inner = new wx.Panel(book);
  book.AddSubPage(inner, 'inner');
  book.ExpandNode(1);
  t.deepEqual([book.GetPageParent(2), book.IsNodeExpanded(1)], [1, true]);
  inHandler(() => book.DeletePage(1));
  t.deepEqual([book.PageCount, wx.IsAlive(inner), wx.IsAlive(pages[0])], [1, false, true]);
});

test('books give the controls that turn their pages', (t) => {
  t.deepEqual(newBook(t, wx.Choicebook, 2).book.ChoiceCtrl.Items, ['page 0', 'page 1']);
  t.is(newBook(t, wx.Listbook, 2).book.ListView.GetItemText(1), 'page 1');
  t.is(newBook(t, wx.Treebook, 2).book.TreeCtrl.GetCount(), 2);
  t.is(newBook(t, wx.Toolbook, 2).book.ToolBar.ToolsCount, 2);
});

test('an image list lasts as long as any book that shows it', async (t) => {
  const [first, second] = [new wx.Notebook(newPanel(t)), new wx.Notebook(newPanel(t))];
  first.AssignImageList(new wx.ImageList(16, 16));
  first.ImageList.Add(square());
  second.ImageList = first.ImageList;
  first.Destroy();
  await collectGarbage();
  second.AddPage(new wx.Panel(second), 'page', true, 0);
  t.deepEqual([second.ImageCount, second.GetPageImage(0)], [1, 0]);
});

for (const [Book, type, choose] of [
  [wx.Listbook, 'LIST_ITEM_FOCUSED', (book) => book.SetSelection(2)],
  [wx.Listbook, 'LISTBOOK_PAGE_CHANGED', (book) => book.ListView.Select(2)],
  [wx.Treebook, 'TREEBOOK_PAGE_CHANGED', ({ TreeCtrl: tree }) => tree.SelectItem(tree.GetLastChild(tree.RootItem))],
]) {
  test(`no page leaves a ${Book.name} while its item is being chosen, in ${type}`, (t) => {
    const { book } = newBook(t, Book);
    const messages = record(book, wx[`EVT_${type}`], () => messageOf(() => book.DeletePage(2)));
    choose(book);
    t.regex(messages[0], /choosing a page/);
    t.deepEqual([book.PageCount, book.Selection], [3, 2]);
  });
}

test('a list book does not turn while its list announces a new page', (t) => {
  const { book } = newBook(t, wx.Listbook);
  const messages = record(book, wx.EVT_LIST_INSERT_ITEM, () => messageOf(() => book.SetSelection(3)));
  book.InsertPage(0, new wx.Panel(book), 'new', true, 0);
  t.regex(messages[0], /a page is coming or going/);
  t.deepEqual([book.PageCount, book.Selection], [4, 0]);
});
