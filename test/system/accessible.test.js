import test from 'ava';
import * as wx from 'wxts';
import { isWindows } from '../support/platform.js';
import { skipOnLinux, skipUnderWine } from '../support/skip.js';
import { ask, heard, stop } from '../support/screen-reader.js';

const { newFrame, reportedErrors, show, until } = await import('../support/gui.js');
test.after.always(stop);

const read = (name) => until(() => ask('read', name));
const hear = (event) => until(() => heard.includes(event));
/** MSAA's numbers for roles and states, from oleacc.h. */
const msaa = { list: 0x21, listItem: 0x22, text: 0x2a, selected: 0x2, selectable: 0x200000 };
const ok = (value) => [wx.ACC_OK, value];

/** A list of colours that its window draws, in rows of 20 pixels. */
class Swatches extends wx.Accessible {
  names = ['Red', 'Grün', 'Blue'];
  selected = new Set([2]);
  listState = 0;
  done = [];

  GetChildCount() {
    return ok(this.names.length);
  }
  GetName(id) {
    return ok(id === wx.ACC_SELF ? 'Swatches' : this.names[id - 1]);
  }
  GetHelpText(id) {
    return ok(`help ${id}`);
  }
  GetDescription(id) {
    return id === 1 ? ok('The first') : [wx.ACC_NOT_IMPLEMENTED, ''];
  }
  GetRole(id) {
    return ok(id === wx.ACC_SELF ? wx.ROLE_SYSTEM_LIST : wx.ROLE_SYSTEM_LISTITEM);
  }
  GetState(id) {
    if (id === wx.ACC_SELF) return ok(this.listState);
    return ok(wx.ACC_STATE_SYSTEM_SELECTABLE | (this.selected.has(id) ? wx.ACC_STATE_SYSTEM_SELECTED : 0));
  }
  GetValue(id) {
    return ok(`#${id}`);
  }
  GetKeyboardShortcut(id) {
    return ok(`Alt+${id}`);
  }
  GetLocation(id) {
    return ok([...this.Window.ClientToScreen([0, 20 * (id - 1)]), 100, 20]);
  }
  GetDefaultAction(id) {
    return ok(id === wx.ACC_SELF ? '' : 'Pick');
  }
  DoDefaultAction(id) {
    this.done.push(['act', id]);
    return wx.ACC_OK;
  }
  Select(id, flags) {
    this.done.push([wx.AccSelectionFlags[flags], id]);
    return wx.ACC_OK;
  }
}

class Named extends wx.Accessible {
  constructor(name) {
    super();
    this.name = name;
  }
  GetName() {
    return ok(this.name);
  }
}

async function described(t, accessible, make = (panel) => new wx.Window(panel, { pos: [30, 40], size: [100, 60] })) {
  const frame = newFrame(t);
  const window = make(new wx.Panel(frame));
  window.SetAccessible(accessible);
  await show(frame);
  heard.length = 0;
  return window;
}

test('a screen reader reads a drawn control and its elements', async (t) => {
  const { x, y } = (await described(t, new Swatches())).ScreenPosition;
  const role = isWindows ? msaa.list : 'list box';
  t.like(await read('Swatches'), { role, children: ['Red', 'Grün', 'Blue'], actions: [] });
  const onWindows = {
    role: msaa.listItem,
    description: '',
    help: 'help 2',
    states: msaa.selectable | msaa.selected,
    value: '#2',
    shortcut: 'Alt+2',
  };
  const onLinux = {
    role: 'list item',
    description: 'help 2',
    states: ['enabled', 'selectable', 'selected', 'sensitive', 'showing', 'visible'],
    attributes: { valuetext: '#2', keyshortcuts: 'Alt+2' },
  };
  t.deepEqual(await read('Grün'), {
    ...(isWindows ? onWindows : onLinux),
    actions: ['Pick'],
    children: [],
    rect: [x, y + 20, 100, 20],
  });
  t.is((await read('Red')).description, 'The first');
  t.is(await ask('at', 'Swatches', x + 20, y + 50), 'Blue');
  t.deepEqual(await ask('selected', 'Swatches'), ['Grün']);
});

skipOnLinux('ATK has no such questions')(
  'the focus and several selected elements follow from their states',
  async (t) => {
    class Many extends Swatches {
      GetState(id) {
        return ok([0, wx.ACC_STATE_SYSTEM_SELECTED, wx.ACC_STATE_SYSTEM_FOCUSED, wx.ACC_STATE_SYSTEM_SELECTED][id]);
      }
    }
    await described(t, new Many());
    await read('Swatches');
    t.is(await ask('focused', 'Swatches'), 'Grün');
    t.deepEqual(await ask('selected', 'Swatches'), ['Red', 'Blue']);
  },
);

test('a screen reader works the elements', async (t) => {
  const swatches = new Swatches();
  await described(t, swatches);
  await read('Swatches');
  await ask('act', 'Blue');
  await until(() => swatches.done.length > 0);
  await ask('focus', 'Red');
  if (isWindows) {
    // SELFLAG_TAKESELECTION, SELFLAG_ADDSELECTION and SELFLAG_REMOVESELECTION.
    for (const [name, flag] of Object.entries({ Red: 2, Blue: 8, Grün: 16 })) await ask('select', name, flag);
  } else {
    await ask('select', 'Swatches', 0);
    swatches.listState = wx.ACC_STATE_SYSTEM_MULTISELECTABLE;
    await ask('select', 'Swatches', 2);
    await ask('deselect', 'Swatches', 0);
    t.false(await ask('select', 'Swatches', 3));
  }
  t.deepEqual(swatches.done, [
    ['act', 3],
    ['ACC_SEL_TAKEFOCUS', 1],
    ['ACC_SEL_TAKESELECTION', 1],
    ['ACC_SEL_ADDSELECTION', 3],
    ['ACC_SEL_REMOVESELECTION', 2],
  ]);
});

test('NotifyEvent reaches the screen reader', async (t) => {
  const swatches = new Swatches();
  const window = await described(t, swatches);
  await read('Blue');
  const notify = (type, id) => wx.Accessible.NotifyEvent(type, window, wx.OBJID_CLIENT, id);
  swatches.names[0] = 'Rose';
  swatches.selected = new Set([3]);
  for (const [type, id, event] of [
    [wx.ACC_EVENT_OBJECT_NAMECHANGE, 1, 'Rose: object:property-change:accessible-name 0'],
    [wx.ACC_EVENT_OBJECT_HELPCHANGE, 2, 'Grün: object:property-change:accessible-description 0'],
    [wx.ACC_EVENT_OBJECT_VALUECHANGE, 2, 'Grün: object:property-change:accessible-value 0'],
    [wx.ACC_EVENT_OBJECT_LOCATIONCHANGE, 2, 'Grün: object:bounds-changed 0'],
    [wx.ACC_EVENT_OBJECT_STATECHANGE, 2, 'Grün: object:state-changed:selected 0'],
    [wx.ACC_EVENT_OBJECT_SELECTION, 3, 'Swatches: object:selection-changed 0'],
    [wx.ACC_EVENT_OBJECT_FOCUS, 1, 'Rose: object:state-changed:focused 1'],
    [wx.ACC_EVENT_OBJECT_FOCUS, 3, 'Blue: object:state-changed:focused 1'],
  ]) {
    notify(type, id);
    await hear(isWindows ? `${swatches.names[id - 1]}: ${type}` : event);
  }
  swatches.names.push('Gold');
  notify(wx.ACC_EVENT_OBJECT_CREATE, 4);
  await hear(isWindows ? `Gold: ${wx.ACC_EVENT_OBJECT_CREATE}` : 'Swatches: object:children-changed:add 3');
  t.deepEqual((await read('Swatches')).children, ['Rose', 'Grün', 'Blue', 'Gold']);
  t.throws(() => notify(wx.ACC_EVENT_OBJECT_FOCUS, 5), { instanceOf: RangeError, message: /objectId/ });
  t.throws(() => notify(7, 1), { instanceOf: RangeError, message: /eventType/ });
});

test('every role and every state means something to a screen reader', async (t) => {
  const named = (prefix) => Object.keys(wx).filter((name) => name.startsWith(prefix));
  const [roles, states] = [named('ROLE_SYSTEM_'), named('ACC_STATE_SYSTEM_')];
  class Every extends Swatches {
    names = [...roles, ...states, 'plain'];
    GetRole(id) {
      return ok(wx[roles[id - 1]] ?? wx.ROLE_SYSTEM_TEXT);
    }
    GetState(id) {
      return ok(wx[states[id - 1 - roles.length]] ?? 0);
    }
  }
  await described(t, new Every());
  const look = async (name) => read(name).then(({ role, states: all }) => ({ role, all }));
  for (const role of roles) t.not((await look(role)).role, isWindows ? 0 : 'unknown', role);
  const plain = await look('plain');
  // wxMSW does not pass this one on.
  const told = states.filter((state) => !isWindows || state !== 'ACC_STATE_SYSTEM_PROTECTED');
  for (const state of told) t.notDeepEqual(await look(state), plain, state);
  if (!isWindows) t.is((await look('ACC_STATE_SYSTEM_PROTECTED')).role, 'password text');
});

test('a native control keeps whatever the accessible does not answer', async (t) => {
  await described(t, new Named('Surname'), (panel) => new wx.TextCtrl(panel, { value: 'Curie' }));
  t.is((await read('Surname')).role, isWindows ? msaa.text : 'text');
  t.is(await ask('text', 'Surname'), 'Curie');
});

skipUnderWine("its standard accessible has no button's action")('a native button keeps its action', async (t) => {
  const actions = [isWindows ? 'Press' : 'click'];
  const button = await described(t, new Named('Go on'), (panel) => new wx.Button(panel, { label: '>' }));
  t.like(await read('Go on'), { actions });
  const clicked = wx.Once(button, wx.EVT_BUTTON);
  await ask('act', 'Go on');
  await clicked;
  button.SetAccessible(null);
  t.like(await read('>'), { actions });
});

test('the window owns its accessible', async (t) => {
  const [first, second] = [new Named('First'), new Swatches()];
  const window = await described(t, first);
  t.is(window.GetAccessible(), first);
  t.is(first.GetWindow(), window);
  t.throws(() => window.Parent.SetAccessible(first), { message: /already has an owner/ });
  window.SetAccessible(second);
  t.false(wx.IsAlive(first));
  await read('Blue');
  window.Destroy();
  t.false(wx.IsAlive(second));
  t.is(await ask('read', 'Blue'), null);
});

test('an override may throw, replace its accessible or destroy its window', async (t) => {
  class Rash extends Swatches {
    DoDefaultAction(id) {
      if (id === 1) throw new Error('no');
      const { Window } = this;
      if (id === 2) Window.SetAccessible(new Rash());
      else Window.Destroy();
      return wx.ACC_OK;
    }
  }
  const first = new Rash();
  const window = await described(t, first);
  await read('Red');
  await ask('act', 'Red');
  while (reportedErrors.length === 0) await ask('read', 'Red');
  t.is(reportedErrors.pop().message, 'no');
  await ask('act', 'Grün');
  await until(() => !wx.IsAlive(first));
  await ask('act', 'Blue');
  await until(() => !wx.IsAlive(window));
});
