import { AsyncLocalStorage, createHook, executionAsyncResource } from 'node:async_hooks';
import test from 'ava';
import * as wx from 'wxts';
import { newFrame } from '../support/gui.js';

test('a store set in one of many queued calls survives its awaits', async (t) => {
  const storage = new AsyncLocalStorage();
  const storeAfterAwait = async () => (await null, storage.getStore());
  const expected = Array.from({ length: 200 }, (_, i) => i);
  const calls = expected.map(
    (i) => new Promise((resolve) => wx.CallAfter(() => resolve(storage.run(i, storeAfterAwait)))),
  );
  t.deepEqual(await Promise.all(calls), expected);
});

test("CallAfter and CallLater keep their caller's store", async (t) => {
  const storage = new AsyncLocalStorage();
  const storeIn = (store, schedule) =>
    new Promise((resolve) => storage.run(store, schedule, () => resolve(storage.getStore())));
  const stores = [storeIn('after', wx.CallAfter), storeIn('later', (call) => new wx.CallLater(1, call))];
  t.deepEqual(await Promise.all(stores), ['after', 'later']);
});

test('every queued event runs with the same, intact async resource', async (t) => {
  const hook = createHook({ init() {} }).enable();
  t.teardown(() => hook.disable());
  const frame = newFrame(t);
  const resources = new Set();
  await new Promise((resolve) => {
    frame.Bind(wx.EVT_BUTTON, (event) => {
      resources.add(executionAsyncResource());
      if (event.Id === 50) resolve();
    });
    for (let id = 1; id <= 50; id++) wx.PostEvent(frame, new wx.CommandEvent(wx.wxEVT_BUTTON, id));
  });
  t.deepEqual(
    [...resources].map((resource) => typeof resource),
    ['object'],
  );
});
