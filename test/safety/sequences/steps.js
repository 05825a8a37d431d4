// What the steps of a random sequence are made of.
import * as wx from 'wxts';

export const binders = [
  'SIZE',
  'BUTTON',
  'WINDOW_DESTROY',
  'SHOW',
  'PAINT',
  'IDLE',
  'TIMER',
  'CHILD_FOCUS',
  'UPDATE_UI',
  'TREE_DELETE_ITEM',
  'TREE_SEL_CHANGED',
  'LIST_DELETE_ITEM',
  'LIST_ITEM_SELECTED',
  'NOTEBOOK_PAGE_CHANGED',
  'TEXT',
  'MENU',
  'KILL_FOCUS',
  'CLOSE',
  'LISTBOOK_PAGE_CHANGED',
  'CHOICEBOOK_PAGE_CHANGING',
  'SPLITTER_UNSPLIT',
  'TREEBOOK_PAGE_CHANGED',
  'LIST_ITEM_FOCUSED',
]
  .map((name) => wx[`EVT_${name}`])
  .concat(wx.media.EVT_MEDIA_LOADED, wx.media.EVT_MEDIA_STATECHANGED);

/** A subclass whose overrides of these virtuals take a step first. */
function meddling(Base, ...names) {
  class Meddling extends Base {
    meddle = () => {};
  }
  for (const name of names) {
    Meddling.prototype[name] = function (...args) {
      this.meddle(`in ${name}`);
      return Base.prototype[name].apply(this, args);
    };
  }
  return Meddling;
}
export const MeddlingPanel = meddling(wx.Panel, 'DoGetBestSize', 'DoSetSize', 'DoEnable', 'AcceptsFocus');
export const MeddlingSizer = meddling(wx.BoxSizer, 'CalcMin', 'RepositionChildren');
export const MeddlingTree = meddling(wx.TreeCtrl, 'OnCompareItems');

export const windowOf = (world, index, type) => world.pick('window', index, type);

export function bind(world, window, binder, step) {
  const handler = (event) => {
    if (world.pools.event.length < 20) world.add('event', event);
    event.Skip();
    world.perform(step, `in a ${event.constructor.name} of a ${window.constructor.name}`);
  };
  window.Bind(binder, handler);
  world.add('binding', { window, binder, handler });
}

/** Most new windows get handlers and a place in a sizer, so that short sequences reach deep states. */
export function create(Class, keywords = {}, prepare = () => {}) {
  return (world, { a, b, inner }) => {
    if (world.pools.window.length > 40) return;
    const parent = world.container(a);
    const window = world.add('window', new Class(parent, keywords));
    prepare(window, world);
    if (b % 5 === 0) window.meddle = (cause) => world.perform(inner, cause);
    for (const [i, binder] of binders.entries()) if ((i + b) % 4 === 0) bind(world, window, binder, inner);
    if (b % 3 === 0) return;
    if (!parent.GetSizer()) parent.SetSizer(world.add('sizer', new MeddlingSizer()));
    world.add('sizerItem', parent.GetSizer().Add(window, 1, wx.EXPAND));
  };
}

/** A step on an object from a pool, skipped while there is none. */
export function on(pool, type, act) {
  return (world, step) => {
    const object = world.pick(pool, step.a, type);
    if (object) act(object, world, step);
  };
}
