// The steps of a random sequence. `a` and `b` choose objects; `inner` is the step that a handler or override takes.
import * as wx from 'wxts';
import { clip } from '../../support/clips.js';
import { gc } from '../../support/gui.js';
import { containerActions } from './containers.js';
import { bind, binders, create, MeddlingPanel, MeddlingSizer, MeddlingTree, on, windowOf } from './steps.js';

function send(target, type) {
  const event = new wx.CommandEvent(type, target.GetId());
  event.SetEventObject(target);
  return event;
}

export const actions = {
  ...containerActions,
  panel: create(MeddlingPanel),
  button: create(wx.Button),
  text: create(wx.TextCtrl),
  book: create(wx.Notebook),
  toolBar: create(wx.ToolBar),
  tree: create(MeddlingTree, {}, (tree, world) => world.add('treeItem', tree.AddRoot('root'))),
  list: create(wx.ListCtrl, { style: wx.LC_REPORT }, (list) => list.InsertColumn(0, 'name')),
  media: create(wx.media.MediaCtrl),

  destroy: on('window', Object, (window, world) => {
    const goesAtIdle = window.IsTopLevel();
    window.Destroy();
    if (!goesAtIdle) world.destroyed.push(window);
  }),
  destroyChildren: on('window', wx.Panel, (panel) => panel.DestroyChildren()),
  reparent: on('window', Object, (window, world, { b }) => window.Reparent(world.container(b))),
  tabOrder: on('window', Object, (window, _, { b }) => {
    const siblings = window.GetParent().GetChildren();
    window.MoveAfterInTabOrder(siblings[b % siblings.length]);
  }),
  updateUI: on('window', Object, (window) => window.UpdateWindowUI(wx.UPDATE_UI_RECURSE)),
  resize: on('window', Object, (window, _, { b }) => window.SetSize(40 + b, 60 + b)),
  show: on('window', Object, (window, _, { b }) => window.Show(b % 2 === 0)),
  enable: on('window', Object, (window, _, { b }) => window.Enable(b % 2 === 0)),
  focus: on('window', Object, (window) => window.SetFocus()),
  layout: on('window', Object, (window) => window.Layout()),
  repaint: on('window', Object, (window) => (window.Refresh(), window.Update())),
  type: on('window', wx.TextCtrl, (text) => text.AppendText('x')),

  bind: on('window', Object, (window, world, { b, inner }) => bind(world, window, binders[b % binders.length], inner)),
  unbind: on('binding', Object, ({ window, binder, handler }) => window.Unbind(binder, { handler })),
  press: on('window', Object, (window) => window.ProcessWindowEvent(send(window, wx.wxEVT_BUTTON))),
  post: on('window', Object, (window, world, { b }) => wx.PostEvent(windowOf(world, b), send(window, wx.wxEVT_BUTTON))),
  later: (world, { inner }) => wx.CallAfter(() => world.perform(inner)),
  yield: () => wx.GetApp().Yield(true),

  sizer(world, { b, inner }) {
    const sizer = world.add('sizer', b % 4 === 0 ? new wx.FlexGridSizer(2) : new MeddlingSizer());
    sizer.meddle = (cause) => world.perform(inner, cause);
  },
  setSizer: on('window', wx.Panel, (panel, world, { a, b }) =>
    panel.SetSizer(world.pick('sizer', b) ?? null, a % 2 === 0),
  ),
  addWindow: on('sizer', Object, (sizer, world, { b }) =>
    world.add('sizerItem', sizer.Add(windowOf(world, b), 1, wx.EXPAND)),
  ),
  addSizer: on('sizer', Object, (sizer, world, { b }) =>
    world.add('sizerItem', sizer.Add(world.pick('sizer', b), 1, wx.EXPAND)),
  ),
  detach: on('sizer', Object, (sizer, _, { b }) => sizer.Detach(b % 3)),
  remove: on('sizer', Object, (sizer, _, { b }) => sizer.Remove(b % 3)),
  clear: on('sizer', Object, (sizer, _, { b }) => sizer.Clear(b % 2 === 0)),
  boxSizer: on('window', wx.Panel, (panel, world) => {
    const sizer = world.add('sizer', new wx.StaticBoxSizer(wx.VERTICAL, panel));
    const box = world.add('window', sizer.GetStaticBox());
    world.add('sizerItem', sizer.Add(world.add('window', new wx.Button(box))));
  }),
  useSizer: on('sizer', Object, (sizer, _, { b }) =>
    [() => sizer.Layout(), () => sizer.GetMinSize(), () => sizer.ShowItems(b % 2 === 0)][b % 3](),
  ),
  useItem: on('sizerItem', Object, (item, _, { b }) =>
    [() => item.SetDimension([0, 0], [b, b]), () => item.Show(b % 2 === 0), () => item.AssignSpacer(b, b)][b % 3](),
  ),
  readItem: on('sizerItem', Object, (item) => [item.GetWindow(), item.GetSizer(), item.CalcMin()]),

  menu: (world) => world.add('menu', new wx.Menu()),
  menuItem: on('menu', Object, (menu, world, { b }) => world.add('menuItem', menu.Append(100 + b, 'item'))),
  subMenu: on('menu', Object, (menu, world, { b }) =>
    world.add('menuItem', menu.AppendSubMenu(world.pick('menu', b), 'more')),
  ),
  moveItem: on('menuItem', Object, (item, world, { b }) => world.pick('menu', b)?.Append(item)),
  dropItem: on('menuItem', Object, (item, world, { b }) =>
    (item.GetMenu() ?? world.pick('menu', b))?.[['Remove', 'Delete', 'DestroyItem'][b % 3]](item),
  ),
  menuBar: on('menu', Object, (menu, { frame }) => {
    if (!frame.GetMenuBar()) frame.SetMenuBar(new wx.MenuBar());
    frame.GetMenuBar().Append(menu, 'menu');
  }),
  dropMenu: ({ frame }, { b }) => (b % 2 === 0 ? frame.GetMenuBar()?.Remove(0) : frame.SetMenuBar(null)),

  page: on('window', wx.Notebook, (book, world) => book.AddPage(world.add('window', new wx.Panel(book)), 'page', true)),
  dropPage: on('window', wx.Notebook, (book, _, { b }) => (b % 2 === 0 ? book.DeletePage(0) : book.RemovePage(0))),
  tool: on('window', wx.ToolBar, (bar, world, { b }) =>
    world.add('tool', b % 2 === 0 ? bar.AddSeparator() : bar.AddControl(world.add('window', new wx.Button(bar)))),
  ),
  dropTool: on('window', wx.ToolBar, (bar, _, { b }) => (b % 2 === 0 ? bar.DeleteToolByPos(0) : bar.ClearTools())),
  readTool: on('tool', Object, (tool) => tool.IsControl() && tool.GetControl()),

  treeItem: on('window', wx.TreeCtrl, (tree, world, { b }) =>
    world.add('treeItem', tree.AppendItem(world.pick('treeItem', b), 'item', { data: { b } })),
  ),
  useTreeItem: on('window', wx.TreeCtrl, (tree, world, { a, b }) =>
    tree[['Delete', 'DeleteChildren', 'SelectItem', 'SortChildren', 'GetItemData', 'Expand'][a % 6]](
      world.pick('treeItem', b),
    ),
  ),
  row: on('window', wx.ListCtrl, (list, _, { b }) => list.SetItemData(list.InsertItem(0, 'row'), b)),
  useRow: on('window', wx.ListCtrl, (list, _, { b }) =>
    [() => list.DeleteItem(0), () => list.Select(0), () => list.DeleteAllItems()][b % 3](),
  ),

  timer: on('window', Object, (window, world, { b }) => world.add('timer', new wx.Timer(window)).Start(1, b % 2 === 0)),
  dc: on('window', Object, (window, world) => world.add('dc', new wx.ClientDC(window))),
  draw: on('dc', Object, (dc) => dc.DrawLine(0, 0, 9, 9)),
  play: on('window', wx.media.MediaCtrl, (media, _, { b }) =>
    [() => media.Load(clip('clip.mp4')), () => media.Play(), () => media.Seek(b), () => media.Stop()][b % 4](),
  ),

  dispose: (world, { a, b }) => world.pick(['sizer', 'menu', 'menuItem', 'timer', 'dc'][b % 5], a)?.[Symbol.dispose](),
  forget(world, { a, b }) {
    const pool = world.pools[['sizer', 'menu', 'menuItem', 'timer', 'dc'][b % 5]];
    pool.splice(a % (pool.length || 1), 1);
  },
  collect: (_, { a }) => a % 4 === 0 && gc(),
};
