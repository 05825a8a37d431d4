import test from 'ava';
import * as wx from 'wxts';
import { collectGarbage, idle, newFrame, reportedErrors, show, until } from '../support/gui.js';
import { item, object, recordLog, resourceOf, stockPicture, takeLog } from '../support/xrc.js';

const { XRCCTRL, XmlResource, XmlResourceHandler, XmlSubclassFactory } = wx.xrc;
recordLog();
test.afterEach((t) => t.is(takeLog(), ''));

/** Has `make(handler)` answer for the class "Mine". */
function withHandler(resource, make) {
  class Handler extends XmlResourceHandler {
    CanHandle(node) {
      return this.IsOfClass(node, 'Mine');
    }
    DoCreateResource() {
      return make(this);
    }
  }
  const handler = new Handler();
  handler.AddStyle('MINE_ROUND', 4);
  handler.AddWindowStyles();
  resource.InsertHandler(handler);
  return resource;
}

class Card extends wx.Panel {
  kind = 'card';
}

class Factory extends XmlSubclassFactory {
  Create(name) {
    return name === 'app.Card' ? new Card() : name === 'app.Button' ? new wx.Button() : null;
  }
}
XmlResource.AddSubclassFactory(new Factory());

function makeCard(handler) {
  const card = handler.Instance ?? new wx.Panel();
  card.Create(handler.ParentAsWindow, handler.ID, handler.Position, handler.Size, 0, handler.Name);
  handler.SetupWindow(card);
  handler.CreateChildren(card);
  return card;
}

test('a handler reads every kind of property', (t) => {
  const properties = {
    style: 'MINE_ROUND|wxBORDER_NONE',
    on: 1,
    count: 7,
    share: 0.5,
    text: '_A\\nb\\',
    ink: '#FF0000',
    gap: 3,
    side: 'wxTOP',
    pos: '1,2',
    size: '30,40',
    font: '<size>20</size>',
  };
  const images = `<imagelist><size>16,16</size>${stockPicture()}</imagelist>`;
  const resource = resourceOf(object('Mine', { name: 'it' }, properties, stockPicture(), stockPicture('icon'), images));
  const frame = newFrame(t);
  let kept;
  withHandler(resource, (handler) => {
    kept = handler;
    t.deepEqual(
      [handler.Class, handler.Name, handler.ID, handler.Style],
      ['Mine', 'it', wx.xrc.XRCID('it'), 4 | wx.BORDER_NONE],
    );
    t.true(
      handler.Parent === frame && handler.Resource === resource && handler.Node === resource.GetResourceNode('it'),
    );
    t.deepEqual(
      [handler.GetBool('on'), handler.GetLong('count'), handler.GetFloat('share'), handler.GetDimension('gap')],
      [true, 7, 0.5, 3],
    );
    t.deepEqual(
      [handler.GetText('text'), handler.GetParamValue('text'), handler.HasParam('no')],
      ['&A\nb\\', properties.text, false],
    );
    t.deepEqual([...handler.Position, ...handler.Size, handler.GetDirection('side')], [1, 2, 30, 40, wx.TOP]);
    t.deepEqual([handler.GetColour('ink').red, handler.Font.PointSize, handler.ImageList.ImageCount], [255, 20, 1]);
    t.true(
      [handler.Bitmap, handler.BitmapBundle, handler.Icon, handler.GetIconBundle('icon')].every((each) => each.IsOk()),
    );
    t.is(handler.Animation, null);
    t.is(handler.GetNodeContent(handler.GetNodeNext(handler.GetParamNode('on'))), '7');
    handler.ReportParamError('count', 'too few');
    return handler.GetBitmap(handler.GetParamNode('bitmap'), { size: [8, 8] });
  });
  t.is(resource.LoadObject(frame, 'it', 'Mine').Width, 8);
  t.regex(takeLog(), /1: too few/);
  t.throws(() => kept.GetLong('count'), { message: /only during DoCreateResource/ });
  t.throws(() => new XmlResource().AddHandler(kept), { message: /already has an owner/ });
  resource.ClearHandlers();
  t.false(wx.IsAlive(kept));
});

test('a handler makes windows and sizers among those of wx, and takes a subclass or an instance', async (t) => {
  const page = object(
    'notebookpage',
    object('Mine', { name: 'page', subclass: 'app.Card' }, object('wxButton', { name: 'inner' })),
  );
  const sizer = object('wxBoxSizer', item(object('wxNotebook', page)), item(object('Mine', { name: 'sizer' })));
  const resource = resourceOf(object('Mine', { name: 'top', bg: '#00FF00' }, sizer));
  withHandler(resource, (handler) => (handler.Name === 'sizer' ? new wx.WrapSizer() : makeCard(handler)));
  await collectGarbage();
  const top = new Card();
  t.true(resource.LoadObject(top, newFrame(t), 'top', 'Mine'));
  await collectGarbage();
  t.is(top.BackgroundColour.green, 255);
  t.is(XRCCTRL(top, 'inner').Parent.kind, 'card');
  t.true(top.Sizer.GetItem(1).Sizer instanceof wx.WrapSizer);
});

test('a factory makes the subclass, which must fit the class', (t) => {
  const frame = newFrame(t);
  const resource = resourceOf(
    ...['Card', 'Button', 'Absent'].map((name) => object('wxPanel', { name, subclass: `app.${name}` })),
  );
  t.is(resource.LoadPanel(frame, 'Card').kind, 'card');
  t.throws(() => resource.LoadPanel(frame, 'Button'), { instanceOf: TypeError, message: /class Panel.*not Button/ });
  t.is(resource.LoadPanel(frame, 'Absent').constructor, wx.Panel);
  t.regex(takeLog(), /no XmlSubclassFactory makes "app.Absent"/);
  resource.Flags |= wx.xrc.XRC_NO_SUBCLASSING;
  t.is(resource.LoadPanel(frame, 'Card').constructor, wx.Panel);
});

test('a subclass can bind handlers in its constructor, and fill itself once it is created', async (t) => {
  class Greeting extends wx.Panel {
    constructor() {
      super();
      this.Bind(wx.EVT_WINDOW_CREATE, ({ EventObject }) => EventObject === this && new wx.StaticText(this));
    }
  }
  class Greetings extends XmlSubclassFactory {
    Create(name) {
      return name === 'Greeting' ? new Greeting() : null;
    }
  }
  XmlResource.AddSubclassFactory(new Greetings());
  const frame = newFrame(t);
  await show(frame);
  const panel = resourceOf(object('wxPanel', { name: 'it', subclass: 'Greeting' })).LoadPanel(frame, 'it');
  await until(() => panel.Children.length > 0);
  t.true(panel.Children[0] instanceof wx.StaticText);
});

test('the copy that an object_ref makes of a node ends with the call', (t) => {
  const resource = resourceOf(
    object('Mine', { name: 'base', a: 1 }),
    '<object_ref name="it" ref="base"><b>2</b></object_ref>',
  );
  let nodes;
  withHandler(resource, ({ Node }) => {
    nodes = [Node, Node.Children.Next, Node.Attributes];
    t.is(nodes[1].NodeContent, '2');
    return null;
  });
  t.is(resource.LoadObject(null, 'it', 'Mine'), null);
  t.deepEqual(nodes.map(wx.IsAlive), [false, false, false]);
});

test('a handler can build from nodes of its own', (t) => {
  const resource = withHandler(resourceOf(object('Mine', { name: 'it' })), (handler) => {
    const { Root } = new wx.xml.XmlDocument(Buffer.from(object('wxButton', { label: 'Made up' })));
    return handler.CreateResFromNode(Root, handler.Parent);
  });
  t.is(resource.LoadObject(newFrame(t), 'it', 'Mine').Label, 'Made up');
});

test('a handler cannot take away what XRC is working with', async (t) => {
  const frame = newFrame(t);
  const pages = [object('wxPanel', { name: 'first' }), object('Mine')].map((page) => object('notebookpage', page));
  const resource = withHandler(resourceOf(object('wxNotebook', { name: 'book' }, ...pages)), (handler) => {
    const { Node, ParentAsWindow: book } = handler;
    const afterwards = { message: /afterwards, with wx.CallAfter/ };
    t.throws(() => XRCCTRL(book, 'first').Destroy(), afterwards);
    t.throws(() => XRCCTRL(book, 'first').Reparent(frame), afterwards);
    t.throws(() => book.Destroy(), afterwards);
    t.throws(() => Node.Parent.RemoveChild(Node), afterwards);
    t.throws(() => resource.ClearHandlers(), afterwards);
    t.throws(() => resource.Unload('any'), afterwards);
    const card = makeCard(handler);
    resource.Destroy();
    return card;
  });
  t.is(resource.LoadObject(frame, 'book', 'wxNotebook').PageCount, 2);
  await idle();
  t.false(wx.IsAlive(resource));
});

test('what a handler gets wrong is an error', async (t) => {
  const frame = newFrame(t);
  const loadWith = (make, parent = frame) => {
    const pages = [0, 1].map(() => object('notebookpage', object('Mine')));
    return withHandler(resourceOf(object('wxNotebook', { name: 'book' }, ...pages)), make).LoadObject(
      parent,
      'book',
      'wxNotebook',
    );
  };
  let page;
  t.throws(() => loadWith((handler) => (page ??= makeCard(handler))), { message: /needs a child window of its own/ });
  t.throws(() => loadWith(() => frame), { message: /needs a child window of its own/ });
  const addItself = (handler) => handler.Parent.AddPage(makeCard(handler), 'Page') && handler.Parent.GetPage(0);
  t.throws(() => loadWith(addItself), { message: /which it adds itself/ });
  const bars = withHandler(
    resourceOf(object('wxMenuBar', { name: 'bar' }, object('Mine'))),
    ({ Parent }) => (Parent.Destroy(), null),
  );
  t.throws(() => bars.LoadMenuBar(frame, 'bar'), { message: /destroyed while it was being filled/ });
  t.deepEqual([frame.Children, frame.MenuBar], [[], null]);
  const doomed = new wx.Panel(frame);
  t.throws(() => loadWith(() => (doomed.Destroy(), null), doomed), { message: /parent has been destroyed/ });
  takeLog();

  t.is(loadWith(() => JSON.parse('{')).PageCount, 0);
  t.is(loadWith(() => new wx.Panel()).PageCount, 0);
  t.deepEqual(
    reportedErrors.splice(0).map(({ name }) => name),
    ['SyntaxError', 'SyntaxError', 'TypeError', 'TypeError'],
  );
  t.regex(takeLog(), /must be a window/);

  const endless = withHandler(resourceOf(object('Mine', { name: 'it' })), (handler) =>
    handler.CreateResource(handler.Node, null, null),
  );
  t.throws(() => endless.LoadObject(null, 'it', 'Mine'), { instanceOf: RangeError, message: /nested 200 deep/ });
  await idle();
});
