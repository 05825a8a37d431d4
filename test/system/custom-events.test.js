import test from 'ava';
import * as wx from 'wxts';
import { idle, newFrame, until } from '../support/gui.js';

const type = wx.NewEventType();
const EVT_NEWS = new wx.PyEventBinder(type, 1);

class NewsEvent extends wx.PyCommandEvent {
  #secret;
  constructor(headline, secret) {
    super(type, 7);
    this.headline = headline;
    this.#secret = secret;
  }
  GetSecret() {
    return this.#secret;
  }
}

test.serial('a posted event comes later, with its class and fields, and travels up', async (t) => {
  const frame = newFrame(t);
  const seen = [];
  frame.Bind(EVT_NEWS, (event) => seen.push([event instanceof NewsEvent, event.headline, event.GetSecret(), event.Id]));
  wx.PostEvent(new wx.Window(frame), new NewsEvent('hello', 42));
  t.deepEqual(seen, []);
  await until(() => seen.length);
  t.deepEqual(seen, [[true, 'hello', 42, 7]]);
});

test.serial('an event arrives as it was when posted', async (t) => {
  const frame = newFrame(t);
  const seen = [];
  frame.Bind(EVT_NEWS, (event) => seen.push([event.headline, event.Int, event.ClientData]));
  const event = new NewsEvent();
  for (const [index, send] of [frame.QueueEvent, frame.AddPendingEvent, frame.QueueEvent].entries()) {
    Object.assign(event, { headline: `n${index}`, Int: index, ClientData: -index - 1 });
    send.call(frame, event);
  }
  await until(() => seen.length === 3);
  t.deepEqual(seen, [
    ['n0', 0, -1],
    ['n1', 1, -2],
    ['n2', 2, -3],
  ]);
});

test.serial('a PyEvent stays with its handler, and Clone copies it', async (t) => {
  const frame = newFrame(t);
  const child = new wx.Window(frame);
  frame.Bind(EVT_NEWS, () => t.fail());
  const event = Object.assign(new wx.PyEvent({ eventType: type }), { data: [1] });
  const copy = event.Clone();
  t.true(copy !== event && copy instanceof wx.PyEvent && copy.data === event.data);
  wx.QueueEvent(child, copy);
  t.is((await wx.Once(child, EVT_NEWS)).data, event.data);
});

test.serial('Skip throws after the handlers have returned, but not when the event is sent again', async (t) => {
  const frame = newFrame(t);
  wx.PostEvent(frame, new NewsEvent());
  const event = await wx.Once(frame, EVT_NEWS);
  t.throws(() => event.Skip(), { message: /too late/ });
  frame.Bind(EVT_NEWS, (again) => again.Skip());
  t.false(frame.ProcessEvent(event));
});

test.serial('events arrive during ShowModal, and not once their target has gone', async (t) => {
  const dialog = new wx.Dialog(newFrame(t));
  dialog.Bind(EVT_NEWS, (event) => dialog.EndModal(event.GetSecret()));
  wx.PostEvent(dialog, new NewsEvent('', 99));
  t.is(dialog.ShowModal(), 99);

  const child = new wx.Window(dialog);
  child.Bind(EVT_NEWS, () => t.fail());
  wx.PostEvent(child, new NewsEvent());
  child.Destroy();
  await idle();
  t.throws(() => wx.PostEvent(child, new NewsEvent()), { instanceOf: wx.DeadObjectError });
  t.throws(() => wx.PostEvent(dialog, 'news'), { instanceOf: TypeError, message: /event must be an Event/ });
});

test.serial('Connect and Disconnect take a bare event type', (t) => {
  const frame = newFrame(t);
  frame.Connect(5, 9, type, () => undefined);
  t.true(frame.ProcessEvent(new NewsEvent()));
  t.true(frame.Disconnect(5));
  t.false(frame.ProcessEvent(new NewsEvent()));
  t.false(frame.Disconnect(5, 9, type));
});
