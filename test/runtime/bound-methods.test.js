import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFrame } from '../support/gui.js';

const press = (button) => button.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, button.Id));

class Base extends wx.Frame {
  calls = [];
  constructor(...args) {
    super(...args);
    wx.BindMethods(this);
  }
  OnClick() {
    this.calls.push('base');
  }
  DoGetBestSize() {
    return super.DoGetBestSize().Plus([0, this.calls.length]);
  }
  get Broken() {
    throw new Error('an accessor was read');
  }
}

class Derived extends Base {
  OnClick() {
    this.calls.push('derived');
    super.OnClick();
  }
}

test('a bound method can be handed to anything, and is the same function each time', async (t) => {
  const frame = newFrame(t, {}, Derived);
  const { OnClick } = frame;
  wx.BindMethods(frame);
  const button = new wx.Button(frame);
  button.Bind(wx.EVT_BUTTON, frame.OnClick);
  press(button);
  await new Promise((resolve) => {
    wx.CallAfter(frame.OnClick);
    wx.CallAfter(resolve);
  });
  t.deepEqual(frame.calls, ['derived', 'base', 'derived', 'base']);
  t.true(button.Unbind(wx.EVT_BUTTON, { handler: OnClick }));
  t.deepEqual(Object.keys(frame), ['calls']);
});

test('wx still calls a bound override, and its super call reaches wx', (t) => {
  const frame = newFrame(t, {}, Derived);
  const { height } = frame.GetBestSize();
  frame.calls.push(1, 2, 3);
  frame.InvalidateBestSize();
  t.is(frame.GetBestSize().height, height + 3);
});

test("only the program's own methods are bound", (t) => {
  const classes = [
    wx.App,
    wx.Frame,
    wx.PyTimer,
    wx.CallLater,
    wx.Process,
    wx.adv.PseudoDC,
    wx.media.MediaCtrl,
    wx.media.MediaBackendCommonBase,
    Object,
  ];
  for (const Library of classes) {
    class Own extends Library {
      Mine() {}
    }
    const object = Object.create(Own.prototype);
    wx.BindMethods(object);
    t.deepEqual(Reflect.ownKeys(object), ['Mine'], Library.name);
  }
  t.throws(() => wx.BindMethods(undefined), { instanceOf: TypeError, message: /such as `this`/ });
});

test("an ancestor's bare method on another object draws one warning, which names the cure", async (t) => {
  const { stderr } = await runProgram(`
    new wx.App();
    const bindAll = (frame, handler) => {
      const button = new wx.Button(new wx.Panel(frame));
      for (const target of [button, button, new wx.Timer(frame), new wx.Menu()]) target.Bind(wx.EVT_BUTTON, handler);
    };
    class Lost extends wx.Frame { OnClick() {} }
    class InMenu extends wx.Frame { OnItem() {} }
    class Fine extends wx.Frame { OnClick() {} OnField = () => {}; }
    const [lost, inMenu, fine, bound] = [Lost, InMenu, Fine, Fine].map((Frame) => new Frame(null));
    bindAll(lost, lost.OnClick);
    new wx.Menu().Bind(wx.EVT_MENU, inMenu.OnItem);
    fine.Bind(wx.EVT_BUTTON, fine.OnClick);
    wx.BindMethods(bound);
    for (const handler of [fine.OnField, fine.Close, bound.OnClick, function OnClick() {}]) bindAll(fine, handler);`);
  const warnings = stderr.match(/Warning: .*/g);
  t.is(warnings.length, 2);
  t.regex(warnings[0], /Lost\.OnClick is bound on a Button.*wx\.BindMethods\(this\)/);
  t.regex(warnings[1], /InMenu\.OnItem is bound on a Menu/);
});

test('binding null unbinds', (t) => {
  const frame = newFrame(t);
  const button = new wx.Button(frame);
  let presses = 0;
  frame.Bind(wx.EVT_BUTTON, () => presses++, button);
  frame.Bind(wx.EVT_BUTTON, null);
  press(button);
  frame.Bind(wx.EVT_BUTTON, null, button);
  press(button);
  t.is(presses, 1);
});
