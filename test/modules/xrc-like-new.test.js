// Runs the same behaviours on an object that XRC made and on one that `new` made, for every class.
import test from 'ava';
import * as wx from 'wxts';
import { collectGarbage, idle, newFrame, until } from '../support/gui.js';
import { filledBitmap } from '../support/pictures.js';
import * as written from '../support/xrc.js';

const { XRCCTRL } = wx.xrc;
const { item, minimal, object, resourceOf, stockPicture, takeLog } = written;
written.recordLog();
test.afterEach((t) => t.is(takeLog(), ''));

const classOf = (className) => wx[className.slice(2)] ?? wx.adv[className.slice(2)];
const load = (parent, className, ...parts) =>
  resourceOf(minimal(className, { name: 'it' }, ...parts)).LoadObject(parent, 'it', className);

const keywords = {
  wxCollapsiblePane: { label: 'More' },
  wxEditableListBox: { style: 0 },
  wxHyperlinkCtrl: { label: 'Link', url: 'about:blank' },
  wxRadioBox: { choices: ['a', 'b'] },
};

function construct(parent, className, Class = classOf(className)) {
  const window = new Class(parent, keywords[className] ?? {});
  if (window instanceof wx.SplitterWindow) window.Initialize(new wx.Panel(window));
  return window;
}

function outcome(act) {
  try {
    return act();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const familyOf = (window) => window.Children.flatMap((child) => [child, ...familyOf(child)]);

const windowBehaviours = {
  class: (window) => [window.constructor, window.GetClassName()],
  'a second Create': (window) => window.Create(window.Parent),
  'as a parent': (window) => new wx.Window(window).Destroy(),
  'destroying its parts': (window) => familyOf(window).map((part) => outcome(() => wx.IsAlive(part) && part.Destroy())),
  reparenting(window, other) {
    const moved = window.Reparent(other);
    return [moved, window.Parent === other];
  },
  'the guards of its class': (window) => [
    outcome(() => window.InsertItem?.(0, 'row')),
    outcome(() => window.SetWindowStyleFlag(window instanceof wx.ListCtrl ? wx.LC_VIRTUAL : window.WindowStyleFlag)),
    outcome(() => window.TreeCtrl?.DeleteAllItems()),
    outcome(() => window.GetPage?.(9)),
    outcome(() => window instanceof wx.ComboCtrl && [window.ShowPopup(), window.Dismiss()]),
  ],
  'being disposed of': (window) => [window[Symbol.dispose](), wx.IsAlive(window)],
  'being destroyed from its own handler'(window) {
    window.Bind(wx.EVT_BUTTON, () => window.Destroy());
    window.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON));
    return outcome(() => window.Id && 'alive');
  },
};

for (const className of [...written.childClasses, ...written.topLevelClasses]) {
  test(`${className} behaves alike`, async (t) => {
    const frame = newFrame(t);
    const outcomesOf = (make) =>
      Object.entries(windowBehaviours).map(([name, act]) => {
        // Any child of a book that wx made would count as a part of it.
        const window = make(new wx.Simplebook(frame), className);
        return [name, outcome(() => act(window, new wx.Panel(frame)))];
      });
    const expected = outcomesOf(construct);
    t.deepEqual(outcomesOf(load), expected);
    await idle();
  });
}

test('a subclass of each class gets its overrides called, and keeps its fields', async (t) => {
  const frame = newFrame(t);
  const classes = [...written.childClasses, 'wxDialog', 'wxFrame', 'wxMDIParentFrame', 'wxWizard'];
  class Factory extends wx.xrc.XmlSubclassFactory {
    Create(name) {
      return new (class extends classOf(name) {
        field = name;
        AcceptsFocusFromKeyboard() {
          this.wasAsked = true;
          return false;
        }
      })();
    }
  }
  wx.xrc.XmlResource.AddSubclassFactory(new Factory());
  const panel = new wx.Panel(frame);
  for (const className of classes) load(panel, className, { subclass: className });
  await collectGarbage();
  for (const child of panel.Children) child.CanAcceptFocusFromKeyboard();
  t.deepEqual(
    panel.Children.map(({ field, wasAsked }) => wasAsked && field),
    classes,
  );
});

test('each class loads into an instance that awaits Create', (t) => {
  const panel = new wx.Panel(newFrame(t));
  for (const className of [...written.childClasses, ...written.topLevelClasses]) {
    const window = new (classOf(className))();
    t.true(resourceOf(minimal(className, { name: 'it' })).LoadObject(window, panel, 'it', className));
    t.true(window.Destroy(), className);
  }
});

const newSizers = {
  wxBoxSizer: () => new wx.BoxSizer(),
  wxFlexGridSizer: () => new wx.FlexGridSizer(1, 1, 0, 0),
  wxGridBagSizer: () => new wx.GridBagSizer(),
  wxGridSizer: () => new wx.GridSizer(1, 1, 0, 0),
  wxStaticBoxSizer: (parent) => new wx.StaticBoxSizer(wx.HORIZONTAL, parent),
  wxStdDialogButtonSizer: () => new wx.StdDialogButtonSizer(),
  wxWrapSizer: () => new wx.WrapSizer(),
};

const sizerBehaviours = {
  class: (sizer) => sizer.constructor,
  'a second owner': (sizer) => new wx.BoxSizer().Add(sizer),
  'holding its own holder': (sizer, outer) => sizer.Add(outer, ...(sizer instanceof wx.GridBagSizer ? [[0, 0]] : [])),
  'being detached': (sizer, outer) => [outer.Detach(sizer), sizer.Destroy(), wx.IsAlive(sizer)],
  'being removed': (sizer, outer, panel) => [outer.Remove(sizer), wx.IsAlive(sizer), panel.Children.length],
  'losing its box': (sizer, outer) => [sizer.StaticBox?.Destroy(), outer.Layout()],
  'having too few cells'(sizer) {
    if (!(sizer instanceof wx.GridSizer) || sizer instanceof wx.GridBagSizer) return undefined;
    sizer.Rows = 0;
    for (const size of [1, 2]) sizer.AddSpacer(size);
    sizer.Rows = 1;
    return [outcome(() => sizer.CalcMin()), sizer.Rows];
  },
};

for (const className of written.sizerClasses) {
  test(`${className} behaves alike`, (t) => {
    const frame = newFrame(t);
    const loadSizer = (panel) => load(panel, 'wxBoxSizer', item(object(className, { rows: 1, cols: 1 })));
    function constructSizer(panel) {
      panel.Sizer = new wx.BoxSizer();
      panel.Sizer.Add(newSizers[className](panel));
    }
    const outcomesOf = (make) =>
      Object.entries(sizerBehaviours).map(([name, act]) => {
        const panel = new wx.Panel(frame);
        make(panel);
        return [name, outcome(() => act(panel.Sizer.GetItem(0).Sizer, panel.Sizer, panel))];
      });
    t.deepEqual(outcomesOf(loadSizer), outcomesOf(constructSizer));
  });
}

test("menus and menu bars are the script's until they are attached", (t) => {
  const frame = newFrame(t);
  const menu = object(
    'wxMenu',
    { label: 'File' },
    object('wxMenuItem', { label: 'Open' }),
    object('wxMenu', { label: 'More' }),
  );
  const makers = [
    () => load(null, 'wxMenuBar', menu),
    () => {
      const [bar, file] = [new wx.MenuBar(), new wx.Menu()];
      file.Append(wx.ID_ANY, 'Open');
      file.AppendSubMenu(new wx.Menu(), 'More');
      bar.Append(file, 'File');
      return bar;
    },
  ];
  const [loaded, constructed] = makers.map((make) => {
    const bar = make();
    const file = bar.GetMenu(0);
    const [open, more] = file.MenuItems;
    return [
      () => [bar.constructor, file.constructor, open.constructor],
      () => new wx.MenuBar().Append(file, 'Again'),
      () => more.SubMenu.AppendSubMenu(file, 'Round'),
      () => frame.SetMenuBar(bar),
      () => new wx.Frame(frame).SetMenuBar(bar),
      () => [file.Delete(open), wx.IsAlive(open)],
      () => [bar.Remove(0).Destroy(), wx.IsAlive(more)],
      () => [bar.Destroy(), frame.MenuBar],
    ].map(outcome);
  });
  t.deepEqual(loaded, constructed);

  const first = load(frame, 'wxMenuBar', menu);
  t.is(frame.MenuBar, first);
  load(frame, 'wxMenuBar', menu);
  t.notThrows(() => new wx.Frame(frame).SetMenuBar(first));
  t.true(load(null, 'wxMenu').Destroy());
});

test('pages, panes, tools and bars leave their holders when they go', async (t) => {
  const frame = newFrame(t);
  const books = ['Choicebook', 'Listbook', 'Notebook', 'Simplebook', 'Toolbook', 'Treebook'];
  const page = (book, name) =>
    object(`${book.toLowerCase()}page`, { label: name }, stockPicture(), object('wxButton', { name }));
  const panel = new wx.Panel(frame);
  for (const name of books) {
    const book = load(panel, `wx${name}`, page(name, 'one'), page(name, 'two'), page(name, 'three'));
    XRCCTRL(book, 'one').Destroy();
    XRCCTRL(book, 'two').Reparent(panel);
    t.deepEqual([book.PageCount, book.GetPageText(0)], [1, 'three'], name);
  }
  const splitter = load(panel, 'wxSplitterWindow', object('wxButton', { name: 'pane' }));
  XRCCTRL(splitter, 'pane').Destroy();
  t.false(splitter.IsSplit());
  const bar = load(frame, 'wxToolBar', object('wxChoice', { name: 'control' }));
  XRCCTRL(bar, 'control').Destroy();
  t.is(bar.ToolsCount, 0);
  for (const each of [bar, load(frame, 'wxStatusBar')]) each.Destroy();
  t.deepEqual([frame.ToolBar, frame.StatusBar], [null, null]);
  for (const act of [
    (label) => label.Destroy(),
    (label) => label.Reparent(panel),
    (label) => label.Parent.Parent.SetSizer(null),
  ]) {
    const holder = new wx.Panel(panel);
    load(holder, 'wxStaticBoxSizer', { windowlabel: object('wxCheckBox', { name: 'label', label: 'On' }) });
    act(XRCCTRL(holder, 'label'));
    holder.Fit();
  }
  frame.Show();
  await idle();
});

test('MDI children and wizard pages behave alike', async (t) => {
  const parent = load(newFrame(t), 'wxMDIParentFrame', object('wxMDIChildFrame', { name: 'child' }));
  const children = [XRCCTRL(parent, 'child'), new wx.MDIChildFrame(parent)];
  const [loaded, constructed] = children.map((child) =>
    [
      () => child.constructor,
      () => child.Reparent(parent),
      () => new wx.Panel(parent.ClientWindow),
      () => child.Close(),
    ].map(outcome),
  );
  t.deepEqual(loaded, constructed);
  await until(() => !children.some(wx.IsAlive));

  const wizard = load(parent, 'wxWizard', ...['a', 'b'].map((name) => object('wxWizardPageSimple', { name })));
  const [a, b] = ['a', 'b'].map((name) => XRCCTRL(wizard, name, wx.adv.WizardPageSimple));
  t.is(a.Next, b);
  b.Destroy();
  t.is(a.Next, null);
});

test('an image list from XRC can be shared, and outlasts its first control', (t) => {
  const panel = new wx.Panel(newFrame(t));
  const images = `<imagelist><size>16,16</size>${stockPicture()}</imagelist>`;
  const lists = [
    load(panel, 'wxTreeCtrl', images).ImageList,
    load(panel, 'wxNotebook', images).ImageList,
    load(panel, 'wxListCtrl', images).GetImageList(wx.IMAGE_LIST_NORMAL),
    load(panel, 'wxListCtrl', object('listitem', stockPicture())).GetImageList(wx.IMAGE_LIST_NORMAL),
  ];
  const other = new wx.TreeCtrl(panel.Parent);
  for (const list of lists) other.SetImageList(list);
  panel.Destroy();
  for (const list of lists) t.is(list.Add(filledBitmap('red', list.Size.width)), 1);
});

test('a class that has no module yet is its nearest base, and can be moved and destroyed', async (t) => {
  const frame = newFrame(t);
  const book = new wx.Simplebook(frame);
  const windows = written.classesWithoutModule.map((className) => load(book, className));
  for (const window of windows) book.AddPage(window, 'Page');
  t.deepEqual(
    windows.map((window) => window.constructor.name),
    ['Control', 'Control', 'Control', 'ScrolledCanvas', 'ScrolledWindow', 'VListBox', 'Panel'],
  );
  frame.Show();
  await idle();
  t.throws(() => windows[3].Children[0].Destroy(), { message: /part of its/ });
  for (const window of windows) t.true(window.Reparent(frame) && window.Destroy());
  t.is(book.PageCount, 0);
});
