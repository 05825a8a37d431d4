import { inspect } from 'node:util';
import test from 'ava';
import * as wx from 'wxts';
import { newFrame, until } from '../support/gui.js';

const line = (value, options) => inspect(value, { breakLength: Infinity, compact: true, ...options });

test('values show their class and their numbers', (t) => {
  t.is(line(new wx.Size(3, 4)), 'Size { width: 3, height: 4 }');
  t.is(line(new wx.Point(1, 2)), 'Point { x: 1, y: 2 }');
  t.is(line(new wx.Rect(1, 2, 3, 4)), 'Rect { x: 1, y: 2, width: 3, height: 4 }');
  t.is(line(new wx.Colour('#010203')), 'Colour { red: 1, green: 2, blue: 3, alpha: 255 }');
});

test('bundling renames no class', (t) => {
  const misnamed = [wx, wx.adv, wx.media].flatMap((module) =>
    Object.entries(module)
      .filter(([, value]) => typeof value === 'function' && value.prototype && module[value.name] !== value)
      .map(([name, value]) => `${name} is named ${value.name}`),
  );
  t.deepEqual(misnamed, []);
});

test('a window shows its class, its state and its own fields', (t) => {
  class Counter extends wx.Button {
    clicks = 2;
  }
  const button = new Counter(newFrame(t), 7, 'Go', [1, 2], [80, 40]);
  t.is(
    line(button),
    "Counter { Id: 7, Name: 'button', Label: 'Go', Rect: Rect { x: 1, y: 2, width: 80, height: 40 }, Shown: true, clicks: 2 }",
  );
  t.is(line([button], { depth: 0 }), '[ [Counter] ]');
});

test('windows that refer to each other show as a cycle', (t) => {
  const frame = newFrame(t);
  frame.panel = new wx.Panel(frame);
  frame.panel.owner = frame;
  t.regex(line(frame, { depth: null }), /panel: Panel \{.*owner: \[Circular \*1\]/);
});

test('an event shows its type by name, and where it came from', (t) => {
  const event = new wx.CommandEvent(wx.wxEVT_BUTTON, 7);
  event.SetEventObject(new wx.Button(newFrame(t)));
  t.is(line(event, { depth: 0 }), "CommandEvent { EventType: 'EVT_BUTTON', Id: 7, Int: 0, EventObject: [Button] }");
});

test('a window that is dead, or not yet created, says so', async (t) => {
  const button = new wx.Button();
  t.is(line(button), 'Button <awaiting Create>');
  button.Create(newFrame(t));
  button.Destroy();
  await until(() => !wx.IsAlive(button));
  t.is(line({ button }), '{ button: Button <destroyed> }');
});
