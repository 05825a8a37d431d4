// Steps on the windows that hold on to other windows, and on what a window holds besides children.
import * as wx from 'wxts';
import { bind, binders, create, MeddlingPanel, on, windowOf } from './steps.js';

/** Takes the one of `choices` that the step's `b` picks. */
const oneOf = (pool, type, ...choices) =>
  on(pool, type, (object, world, step) => choices[step.b % choices.length](object, world, step));

/** A child of `parent` with handlers and overrides. */
function childOf(parent, world, { a, inner }) {
  const child = world.add('window', new MeddlingPanel(parent));
  if (a % 3 === 0) child.meddle = (cause) => world.perform(inner, cause);
  for (const [i, binder] of binders.entries()) if ((i + a) % 3 === 0) bind(world, child, binder, inner);
  return child;
}

const anyOf =
  (...steps) =>
  (world, step) =>
    steps[step.a % steps.length](world, step);

export const containerActions = {
  container: anyOf(
    ...[wx.SplitterWindow, wx.ScrolledWindow, wx.Listbook, wx.Choicebook, wx.Simplebook, wx.Treebook].map((Class) =>
      create(Class),
    ),
  ),
  control: anyOf(
    ...[wx.CollapsiblePane, wx.InfoBar, wx.SearchCtrl, wx.ComboBox, wx.ListBox, wx.SpinCtrl].map((Class) =>
      create(Class),
    ),
  ),
  useSplitter: oneOf(
    'window',
    wx.SplitterWindow,
    (splitter, ...rest) => splitter.SplitVertically(childOf(splitter, ...rest), childOf(splitter, ...rest)),
    (splitter) => splitter.Unsplit(),
    (splitter, ...rest) => splitter.ReplaceWindow(splitter.GetWindow1(), childOf(splitter, ...rest)),
  ),
  useBook: oneOf(
    'window',
    wx.BookCtrlBase,
    (book, ...rest) => book.AddPage(childOf(book, ...rest), 'page', true),
    (book, ...rest) => book.InsertPage(0, childOf(book, ...rest), 'page'),
    (book) => book.AdvanceSelection(),
    (book) => book.DeletePage(0),
    (book) => book.DeleteAllPages(),
    (book) => book.DeletePage(book.PageCount - 1),
    // As the user's click does.
    (book) => book.GetListView?.().Select(book.PageCount - 1),
    (book) => book.GetTreeCtrl?.().SelectItem(book.TreeCtrl.GetLastChild(book.TreeCtrl.RootItem)),
  ),
  useScroller: oneOf(
    'window',
    wx.ScrolledWindow,
    (scroller, ...rest) => scroller.SetTargetWindow(childOf(scroller, ...rest)),
    (scroller) => (scroller.SetScrollbars(9, 9, 99, 99), scroller.Scroll(5, 5)),
  ),
  usePane: on('window', wx.CollapsiblePane, (pane) => pane.Collapse(pane.IsExpanded())),

  topLevel(world, step) {
    const Class = [wx.Frame, wx.Dialog, wx.PopupWindow][step.b % 3];
    const window = world.add('window', new Class(world.container(step.a)));
    bind(world, window, binders[step.a % binders.length], step.inner);
    childOf(window, world, step);
    window.Show();
  },
  close: on('window', wx.TopLevelWindow, (window) => window.Close()),
  frameBar(world, step) {
    const bar = world.add('window', step.b % 2 === 0 ? world.frame.CreateStatusBar() : world.frame.CreateToolBar());
    bind(world, bar, binders[step.a % binders.length], step.inner);
  },

  replace: oneOf(
    'sizer',
    Object,
    (sizer, world, { a, b }) => sizer.Replace(windowOf(world, a), windowOf(world, b), true),
    (sizer, world, { a, b }) => sizer.Replace(world.pick('sizer', a + 1), world.pick('sizer', b), true),
    (sizer, world, { a, b }) => sizer.Replace(a % 3, world.add('sizerItem', new wx.SizerItem(windowOf(world, b)))),
    (sizer, world, { b }) => sizer.Detach(windowOf(world, b)),
  ),
  adorn: oneOf(
    'window',
    Object,
    (window) => window.SetToolTip('tip'),
    (window) => window.SetCaret(new wx.Caret(window, 2, 9)),
    (window) => (window.IsFrozen() ? window.Thaw() : window.Freeze()),
    (window) => (window.HasCapture() ? window.ReleaseMouse() : window.CaptureMouse()),
    (window) => window.Navigate(),
    (window) => window.Fit(),
    (window) => window.SetFont(wx.SMALL_FONT),
  ),
  pushHandler: on('window', Object, (window, world, { b, inner }) => {
    const handler = new wx.EvtHandler();
    bind(world, handler, binders[b % binders.length], inner);
    window.PushEventHandler(handler);
  }),
  popHandler: on('window', Object, (window, _, { b }) => window.PopEventHandler(b % 2 === 0)),
};
