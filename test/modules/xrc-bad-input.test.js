import test from 'ava';
import * as wx from 'wxts';
import { idle, newFrame } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { item, object, recordLog, resourceOf, takeLog, xrcText } from '../support/xrc.js';

recordLog();

const loadInPanel = (frame, ...parts) =>
  resourceOf(object('wxPanel', { name: 'top' }, ...parts)).LoadPanel(frame, 'top');
const reference = (name) => `<object_ref ref="${name}"/>`;

test('what wxPython logs is logged, and the rest is made', async (t) => {
  const frame = newFrame(t);
  const resource = new wx.xrc.XmlResource();
  t.false(resource.LoadFromBuffer('<resource><object></resource>'));
  t.regex(takeLog(), /mismatched tag/);
  t.false(resource.LoadFromBuffer('<other/>'));
  t.regex(takeLog(), /root node <resource>/);
  t.is(resource.LoadFrame(null, 'absent'), null);
  t.false(resource.LoadBitmap('absent').IsOk());
  t.regex(takeLog(), /"absent".*not found/);

  const panel = loadInPanel(
    frame,
    object('wxBoxSizer', item(object('wxNone')), item(reference('none')), item(object('wxButton', { size: 'wide' }))),
  );
  t.regex(takeLog(), /no handler.*wxNone[^]*ref="none"[^]*"wide"/);
  t.is(panel.Sizer.ItemCount, 1);
  const book = loadInPanel(
    frame,
    object('wxListbook', object('listbookpage', { bitmap: 'absent.png' }, object('wxPanel'))),
  ).Children[0];
  t.regex(takeLog(), /absent\.png/);
  t.is(book.PageCount, 1);
  frame.Show();
  await idle();
});

const nested = (depth) =>
  depth === 0 ? '' : object('wxPanel', object('wxBoxSizer', item(nested(depth - 1) || object('wxButton'))));
const doubling = Array.from({ length: 40 }, (_, i) =>
  object('wxMenu', { name: `m${i}`, label: 'x' }, reference(`m${i + 1}`).repeat(i < 39 ? 2 : 0)),
);

const refused = {
  // On Windows any control can hold others.
  ...(!isWindows && {
    'a child of a native control': [
      object('wxScrollBar', object('wxButton', { name: 'x' })),
      /wxButton "x" at line 1: the parent is a control that cannot hold/,
    ],
  }),
  'an MDI child of a panel': [object('wxMDIChildFrame'), /must be a wxMDIParentFrame/],
  'a row outside a list': [object('listitem'), /directly inside a wxListCtrl/],
  'a menu item in a tool bar in a menu': [
    object('wxToolBar', object('wxPanel', object('tool'))),
    /directly inside a wxToolBar/,
  ],
  'a frame as a page': [object('wxNotebook', object('notebookpage', object('wxFrame'))), /child window of its own/],
  'a huge frame': [object('wxFrame', { size: '30000,30000' }), /30000 x 30000 pixels is too large/],
  'a huge picture': [
    object('wxStaticBitmap', { size: '30000,30000' }, '<bitmap stock_id="wxART_ERROR"/>'),
    /too large/,
  ],
  'a huge control': [object('wxFileCtrl', { size: '999999,9' }), /<size> must be from -32767 to 32767/],
  'a huge font': [object('wxButton', { font: '<size>1e9</size>' }), /<size> must be from -1 to 10000/],
  'an unknown encoding': [object('wxButton', { font: '<encoding>runes</encoding>' }), /"runes" is unknown/],
  'a huge grid': [object('wxGridSizer', { cols: 2 ** 30 }), /cols/],
  'a far cell': [object('wxGridBagSizer', item({ cellpos: '999999,0' }, object('wxButton'))), /the row/],
  'too many fields': [object('wxStatusBar', { fields: 2 ** 30 }), /<fields> must be from 1 to 1000/],
  'too many ticks': [object('wxSlider', { max: 2 ** 30, tickfreq: 1 }), /5000 ticks/],
  'what fails an assertion of wx': [object('wxListCtrl'), /exactly one mode bit/],
  'an empty accelerator': [
    object('wxMenu', object('wxMenuItem', { 'extra-accels': '<accel/>' })),
    /<accel> cannot be empty/,
  ],
  'very deep nesting': [nested(100), /nested 200 deep/],
  'an object that contains itself': [reference('top').repeat(2), /nested 200 deep.*object_ref/],
  'references in a circle': [
    '<object_ref name="a" ref="b"/><object_ref name="b" ref="a"/>',
    /cannot refer to another object_ref/,
  ],
  'references that double forty times': [doubling.join(''), /10000 object_refs/],
};

for (const [title, [text, message]] of Object.entries(refused)) {
  test(`${title} throws, and leaves nothing behind`, async (t) => {
    const frame = newFrame(t);
    t.throws(() => loadInPanel(frame, object('wxButton'), text), { message });
    await idle();
    t.deepEqual(frame.Children, []);
    t.is(takeLog(), '');
  });
}

test('a child window needs a parent', (t) => {
  t.throws(() => loadInPanel(null), { message: /wxPanel "top" at line 1: it needs a window for its parent/ });
});

test('deep nesting within the limit loads', (t) => {
  t.truthy(loadInPanel(newFrame(t), nested(60)));
});

test('an absurd document is refused as it is loaded', (t) => {
  const resource = new wx.xrc.XmlResource();
  const refuses = (text, message) => t.throws(() => resource.LoadFromBuffer(text), { instanceOf: RangeError, message });
  refuses(xrcText('<object>'.repeat(500_000)), /1000 levels/);
  refuses(xrcText('<ids-range name="a" start="1" size="2000000000"/>'), /10000 ids/);
  refuses(xrcText('<ids-range name="b" start="1"/>', object('wxButton', { name: 'b[2000000000]' })), /10000 ids/);
  refuses(xrcText('<ids-range name="c" start="2147483647" size="1"/>'), /must start/);
});
