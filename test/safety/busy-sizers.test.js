// A layout can start at any sizer or item, and the overrides that it runs can reach for the sizers round it.
import test from 'ava';
import * as wx from 'wxts';
import { idle, newFrame } from '../support/gui.js';

class MeddlingWindow extends wx.Window {
  meddle = () => {};
  DoGetBestSize() {
    this.meddle();
    return new wx.Size(30, 20);
  }
}

function nestedSizers(t) {
  const window = new MeddlingWindow(new wx.Panel(newFrame(t)));
  const [outer, inner] = [new wx.BoxSizer(), new wx.BoxSizer()];
  const windowItem = inner.Add(window);
  return { window, outer, inner, windowItem, sizerItem: outer.Add(inner) };
}

const starts = {
  'an inner sizer': ({ inner }) => inner.GetMinSize(),
  "an inner sizer's item": ({ sizerItem }) => sizerItem.CalcMin(),
  "a window's item": ({ windowItem }) => windowItem.CalcMin(),
};

for (const [start, measure] of Object.entries(starts)) {
  function measureWith(parts, meddle) {
    parts.window.meddle = meddle;
    parts.window.SetMinSize(wx.DefaultSize);
    parts.window.InvalidateBestSize();
    return [...measure(parts)];
  }

  test(`a sizer that is disposed of during a layout from ${start} goes afterwards`, async (t) => {
    const parts = nestedSizers(t);
    const size = measureWith(parts, () => {
      parts.outer[Symbol.dispose]();
      t.true(wx.IsAlive(parts.inner));
    });
    t.deepEqual(size, [30, 20]);
    await idle();
    t.false(wx.IsAlive(parts.inner));
  });

  test(`no sizer round a layout from ${start} lets go of it`, (t) => {
    const parts = nestedSizers(t);
    const { outer, inner, sizerItem } = parts;
    const removals = [
      () => outer.Clear(),
      () => outer.Remove(0),
      () => outer.Detach(inner),
      () => inner.Clear(),
      () => sizerItem.AssignSpacer(1, 1),
    ];
    t.plan(removals.length);
    measureWith(parts, () => {
      for (const remove of removals) t.throws(remove, { message: /laying out its items/ });
    });
  });
}

test('a window that destroys itself while its item measures it keeps the item until idle time', async (t) => {
  const { window, windowItem } = nestedSizers(t);
  window.meddle = () => {
    window.Destroy();
    t.true(wx.IsAlive(windowItem));
  };
  window.InvalidateBestSize();
  windowItem.CalcMin();
  await idle();
  t.false(wx.IsAlive(windowItem));
});
