// The objects of one random sequence, and what has to be true of them between any two steps.
import assert from 'node:assert/strict';
import * as wx from 'wxts';

/** A step may be refused, but only in words of ours or of wx's. */
export function isRefusal(error) {
  if (error instanceof wx.wxAssertionError) return true;
  return error instanceof Error && /^(new )?[A-Z]\w+(\.\w+)?: /.test(error.message);
}

const isDead = (object) => Symbol.dispose in object && !wx.IsAlive(object);

export class World {
  frame = new wx.Frame(null, { size: [300, 300] });
  /** Dead objects stay in these lists, so that steps use them too. */
  pools = {
    window: [],
    sizer: [],
    sizerItem: [],
    menu: [],
    menuItem: [],
    timer: [],
    dc: [],
    treeItem: [],
    tool: [],
    event: [],
    binding: [],
  };
  destroyed = [];
  #depth = 0;
  #fuel = 400;

  constructor(actions) {
    this.actions = actions;
    this.frame.Show();
  }

  add(pool, object) {
    if (object) this.pools[pool].push(object);
    return object;
  }

  /** A panel to put things in; a new one, now and then, since steps destroy whole families. */
  container(index) {
    const panel = this.pick('window', index, wx.Panel);
    return panel && (wx.IsAlive(panel) || index % 8 === 0)
      ? panel
      : this.add('window', new wx.Panel(this.frame, { size: [200, 200] }));
  }

  /** Mostly a living one. Undefined if there is none, which the step then passes on or skips. */
  pick(pool, index, type = Object) {
    const candidates = this.pools[pool].filter(
      (object) => object instanceof type && (index % 8 === 0 || !isDead(object)),
    );
    return candidates[index % candidates.length];
  }

  /** Also runs inside handlers and overrides, which could otherwise set each other off for ever. */
  perform(step, cause = '') {
    if (!step || this.#depth > 3 || this.#fuel-- <= 0) return;
    if (process.env.SHOW_STEPS)
      console.log(`step ${'  '.repeat(this.#depth)}${step.action} ${step.a} ${step.b} ${cause}`);
    this.#depth++;
    try {
      this.actions[step.action](this, step);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    } finally {
      this.#depth--;
    }
  }

  check() {
    for (const window of this.destroyed) assert(!wx.IsAlive(window), 'a destroyed window is alive');
    for (const window of this.pools.window) {
      if (!wx.IsAlive(window)) {
        assert.throws(() => window.GetId(), wx.DeadObjectError);
        continue;
      }
      assert(window.GetParent().GetChildren().includes(window), "a window is not among its parent's children");
      const sizer = window.GetContainingSizer();
      // One that was disposed of while in use keeps its windows until idle time.
      if (sizer && !wx.IsAlive(sizer)) continue;
      // A static box belongs to its sizer without being an item of it.
      const isHeld = !sizer || sizer.GetItem(window)?.GetWindow() === window || sizer.GetStaticBox?.() === window;
      assert(isHeld, 'a window is not in its containing sizer');
    }
    for (const sizer of this.pools.sizer.filter(wx.IsAlive)) {
      for (const item of sizer.GetChildren())
        assert(wx.IsAlive(item) && (!item.IsSizer() || wx.IsAlive(item.GetSizer())));
    }
    for (const menu of this.pools.menu.filter(wx.IsAlive)) {
      for (const item of menu.GetMenuItems()) assert.equal(item.GetMenu(), menu);
    }
    for (const event of this.pools.event) assert.doesNotThrow(() => event.GetEventObject());
  }

  /** Leaves the sizers, menus and timers to the collector. */
  async end() {
    this.#fuel = Math.min(this.#fuel, 20);
    this.frame.Destroy();
    while (wx.IsAlive(this.frame)) await new Promise(setImmediate);
    this.#fuel = 0;
    assert(!this.pools.window.some(wx.IsAlive), 'a window outlived its frame');
  }
}
