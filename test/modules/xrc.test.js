import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import * as xrc from 'wxts/xrc';
import { compileCatalogue } from '../support/catalogue.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, pressKeys, show } from '../support/gui.js';
import { filledBitmap } from '../support/pictures.js';
import { isWindows, isWine } from '../support/platform.js';
import { runToolSync } from '../support/tools.js';
import { choices, item, object, recordLog, resourceOf, stockPicture, takeLog, xrcText } from '../support/xrc.js';

const { XRCCTRL, XRCID, XmlResource } = xrc;
recordLog();
test.afterEach((t) => t.is(takeLog(), ''));

const menuText = (name, label = name) => xrcText(object('wxMenu', { name }, object('wxMenuItem', { label })));
const labelIn = (resource, name) => resource.LoadMenu(name).MenuItems[0].ItemLabel;
const redOf = (bitmap) => bitmap.ConvertToImage().GetRed(0, 0);

test('a dialog is laid out, and answers a real click', async (t) => {
  const buttons = ['wxID_CANCEL', 'wxID_OK'].map((name) => object('button', object('wxButton', { name })));
  const rows = [
    item({ flag: 'wxALL|wxEXPAND', border: 8 }, object('wxTextCtrl', { name: 'who', value: 'Zoë', size: '200,-1' })),
    item(object('wxChoice', { name: 'tea', selection: 1 }, choices('Green', 'Black'))),
    item(object('wxStdDialogButtonSizer', ...buttons)),
  ];
  const resource = resourceOf(
    object('wxDialog', { name: 'order' }, object('wxBoxSizer', { orient: 'wxVERTICAL' }, ...rows)),
  );
  const dialog = resource.LoadDialog({ parent: newFrame(t), name: 'order' });
  t.is(XRCCTRL(dialog, 'who', wx.TextCtrl).Value, 'Zoë');
  t.deepEqual([...XRCCTRL(dialog, 'who').Position], [8, 8]);
  t.is(XRCCTRL(dialog, 'tea').StringSelection, 'Black');
  const painted = wx.Once(dialog, wx.EVT_PAINT);
  const answer = dialog.ShowModalAsync();
  await painted;
  await click(XRCCTRL(dialog, 'wxID_OK'));
  t.is(await answer, wx.ID_OK);
});

test('a frame loads into a subclass, with its menus, tools and status bar', async (t) => {
  const resource = resourceOf(
    object(
      'wxFrame',
      { name: 'main', title: 'Main', size: '300,200', pos: '0,0' },
      object(
        'wxMenuBar',
        object('wxMenu', { label: '_File' }, object('wxMenuItem', { name: 'save', label: '_Save', accel: 'Ctrl+S' })),
      ),
      object('wxToolBar', object('tool', { name: 'about' }, stockPicture()), object('separator')),
      object('wxStatusBar', { fields: 2, widths: '-1,40' }),
      object('wxPanel', { name: 'body' }),
    ),
  );
  class Main extends wx.Frame {
    constructor(parent) {
      super();
      resource.LoadFrame(this, parent, 'main');
    }
  }
  const frame = new Main(newFrame(t));
  t.deepEqual([frame.Title, frame.StatusBar.FieldsCount, frame.MenuBar.GetMenuLabel(0)], ['Main', 2, '&File']);
  frame.Show();
  await show(XRCCTRL(frame, 'body'));
  const chosen = wx.Once(frame, wx.EVT_MENU);
  await pressKeys(frame, 'ctrl+s');
  t.is((await chosen).Id, XRCID('save'));
  const pressed = wx.Once(frame, wx.EVT_TOOL);
  await click(frame.ToolBar, [16, 16]);
  t.is((await pressed).Id, XRCID('about'));
});

test('two-step loads need a window of that class that awaits Create', (t) => {
  const frame = newFrame(t);
  const resource = resourceOf(object('wxPanel', { name: 'panel' }), object('wxDialog', { name: 'dialog' }));
  const [panel, dialog] = [new wx.Panel(), new wx.Dialog()];
  t.false(resource.LoadPanel(panel, frame, 'absent'));
  t.regex(takeLog(), /"absent".*not found/);
  t.throws(() => panel.Parent, { message: /not created yet/ });
  t.true(resource.LoadPanel({ panel, parent: frame, name: 'panel' }));
  t.true(resource.LoadDialog(dialog, frame, 'dialog'));
  t.throws(() => resource.LoadPanel(panel, frame, 'panel'), { message: /already been created/ });
  t.true(wx.IsAlive(panel));
  t.throws(() => resource.LoadDialog(new wx.adv.Wizard(), frame, 'dialog'), {
    instanceOf: TypeError,
    message: /class Dialog.*not Wizard/,
  });
  t.throws(() => resource.LoadPanel(new wx.Panel(), 'panel'), { message: /parent is a Panel that is not created yet/ });
});

test('XRCID and XRCCTRL', (t) => {
  t.deepEqual([XRCID('wxID_OK'), XRCID('42'), XRCID({ str_id: 'fresh', value_if_not_found: 7 })], [wx.ID_OK, 42, 7]);
  t.is(XmlResource.FindXRCIDById(XRCID('thé')), 'thé');
  const buttons = [0, 1].map((index) => object('wxButton', { name: `key[${index}]` }));
  const panel = resourceOf(
    object('wxPanel', { name: 'keys' }, ...buttons),
    '<ids-range name="key" start="500"/>',
  ).LoadPanel(newFrame(t), 'keys');
  t.is(XRCCTRL(panel, 'key[1]', wx.Control).Id, 501);
  t.is(XRCCTRL(panel, 'absent'), null);
  t.throws(() => XRCCTRL(panel, 'absent', wx.Button), {
    message: 'XRCCTRL: there is no window named "absent" in a Panel',
  });
  t.throws(() => XRCCTRL(panel, 'keys', wx.Button), {
    instanceOf: TypeError,
    message: /is a Panel, not of the class Button/,
  });
});

test('files load by name, pattern, folder and archive, with the pictures beside them', (t) => {
  const folder = join(newFolder(t), 'thé #1 50%');
  mkdirSync(join(folder, 'deeper'), { recursive: true });
  filledBitmap([200, 0, 0]).SaveFile(join(folder, 'red.png'), wx.BITMAP_TYPE_PNG);
  writeFileSync(
    join(folder, 'pictures ü.xrc'),
    xrcText(object('wxBitmap', { name: 'red' }, 'red.png'), object('wxIcon', { name: 'icon' }, 'red.png')),
  );
  writeFileSync(join(folder, 'a#b.xrc'), menuText('a'));
  writeFileSync(join(folder, 'deeper', 'c.xrc'), menuText('c'));
  const has = (resource) => ['red', 'a', 'c'].filter((name) => resource.GetResourceNode(name)).join();
  t.is(has(new XmlResource(join(folder, 'a#b.xrc'))), 'a');
  t.is(has(new XmlResource(join(folder, '*.xrc'))), 'red,a');
  const resource = new XmlResource();
  t.true(resource.LoadAllFiles(folder));
  t.is(redOf(resource.LoadBitmap('red')), 200);
  t.is(resource.LoadIcon('icon').Width, 16);
  t.true(resource.Unload(join(folder, 'a#b.xrc')));
  t.false(resource.Unload(join(folder, 'a#b.xrc')));
  t.is(has(resource), 'red,c');

  const archive = join(folder, 'all ü.xrs');
  runToolSync(
    isWindows && !isWine ? 'python' : '/usr/bin/python3',
    ['-m', 'zipfile', '-c', archive, 'red.png', 'pictures ü.xrc', 'deeper'],
    {
      cwd: folder,
    },
  );
  rmSync(join(folder, 'red.png'));
  const packed = new XmlResource(archive);
  t.is(redOf(packed.LoadBitmap('red')), 200);
  t.true(packed.Load(`${archive}#zip:deeper/*.xrc`));
  t.is(has(packed), 'red,c');
  t.true(packed.Unload(archive));
  t.is(has(packed), '');
  t.false(packed.LoadFile(join(folder, 'absent.xrc')));
  t.regex(takeLog(), /no XRC file at .*absent\.xrc/);
  // It keeps the archive open, which on Windows keeps it from being deleted.
  packed[Symbol.dispose]();
});

test('a file that has changed is read again, and its old nodes are dead', (t) => {
  const file = join(newFolder(t), 'menu.xrc');
  writeFileSync(file, menuText('menu', 'Old'));
  const [live, fixed] = [new XmlResource(file), new XmlResource(file, xrc.XRC_NO_RELOADING)];
  const node = live.GetResourceNode('menu');
  writeFileSync(file, menuText('menu', 'New'));
  utimesSync(file, 1e9, 1e9);
  t.deepEqual([labelIn(live, 'menu'), labelIn(fixed, 'menu'), wx.IsAlive(node)], ['New', 'Old', false]);
});

test('buffers, strings and documents', (t) => {
  const resource = xrc.EmptyXmlResource({ domain: 'mine' });
  t.like(resource, { Flags: xrc.XRC_USE_LOCALE, Domain: 'mine', Version: -1 });
  const latin = '<?xml version="1.0" encoding="ISO-8859-1"?>';
  t.true(resource.LoadFromBuffer(Buffer.from(latin + menuText('bytes', 'é'), 'latin1')));
  t.true(resource.LoadFromString(latin + menuText('text', 'é')));
  t.deepEqual(
    [labelIn(resource, 'bytes'), labelIn(resource, 'text'), resource.CompareVersion(2, 5, 3, 0)],
    ['é', 'é', 0],
  );

  const document = new wx.xml.XmlDocument(
    Buffer.from(xrcText(object('wxMenu', { platform: 'mac' }), object('wxMenu'))),
  );
  const [foreign, node] = [document.Root.Children, document.Root.Children.Next];
  t.true(resource.LoadDocument(document, 'mine'));
  t.throws(() => new XmlResource().LoadDocument(document), { message: /loaded already/ });
  node.AddAttribute('name', 'late');
  t.is(resource.GetResourceNode('late'), node);
  t.false(wx.IsAlive(foreign));
  t.true(resource.Unload('mine'));
  t.deepEqual([document, node].map(wx.IsAlive), [false, false]);
  const last = resource.GetResourceNode('text');
  resource.Destroy();
  t.false(wx.IsAlive(last));
});

test('the global resource can be replaced', (t) => {
  const [first, second] = [XmlResource.Get(), resourceOf(object('wxMenu', { name: 'menu' }))];
  t.is(XmlResource.Set(second), first);
  t.true(XmlResource.Get().LoadMenu('menu') instanceof wx.Menu);
  t.true(first.Destroy());
  t.throws(() => second.Destroy(), { message: /wx owns/ });
});

test('labels are translated in the domain of the resource', (t) => {
  const folder = newFolder(t);
  mkdirSync(join(folder, 'fr'));
  writeFileSync(
    join(folder, 'fr', 'menus.mo'),
    compileCatalogue({ '': 'Content-Type: text/plain; charset=UTF-8\n', '&Tea': '&Thé' }),
  );
  wx.FileTranslationsLoader.AddCatalogLookupPathPrefix(folder);
  wx.Translations.Set(new wx.Translations());
  wx.Translations.Get().SetLanguage(wx.LANGUAGE_FRENCH);
  wx.Translations.Get().AddCatalog('menus');
  const resource = new XmlResource({ domain: 'menus' });
  resource.LoadFromBuffer(menuText('menu', '_Tea'));
  t.is(labelIn(resource, 'menu'), '&Thé');
  resource.Flags = 0;
  t.is(labelIn(resource, 'menu'), '&Tea');
});

test('a control takes the place of an unknown object', (t) => {
  const resource = resourceOf(
    object('wxPanel', { name: 'panel' }, object('wxBoxSizer', item(object('unknown', { name: 'mine' })))),
  );
  const panel = resource.LoadPanel(newFrame(t), 'panel');
  const control = new wx.Gauge(panel);
  t.false(resource.AttachUnknownControl('other', control));
  t.regex(takeLog(), /"unknown" with the name "other"/);
  t.true(resource.AttachUnknownControl('mine', control));
  t.is(XRCCTRL(panel, 'mine'), control);
  t.throws(() => resource.AttachUnknownControl('mine', panel), { message: /inside itself/ });
});

test('an object_ref stands for a window or a sizer, and can change it', (t) => {
  const resource = resourceOf(
    object('wxBoxSizer', { name: 'row' }, item(object('wxButton', { name: 'button', label: 'Plain' }))),
    object(
      'wxPanel',
      { name: 'panel' },
      object(
        'wxBoxSizer',
        item('<object_ref ref="row"/>'),
        item('<object_ref ref="button"><label>Changed</label></object_ref>'),
      ),
    ),
  );
  const panel = resource.LoadPanel(newFrame(t), 'panel');
  t.deepEqual(
    panel.Children.map(({ Label }) => Label),
    ['Plain', 'Changed'],
  );
  t.is(panel.Sizer.GetItem(0).Sizer.GetItem(0).Window, panel.Children[0]);
  t.is(resource.LoadObjectRecursively(panel, 'button', 'wxButton').Label, 'Plain');
});
