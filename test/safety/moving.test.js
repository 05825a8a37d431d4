// Reparenting frees the list node that a walk of wx's stands on, so it has to wait for the walk.
import test from 'ava';
import * as wx from 'wxts';
import { newFrame } from '../support/gui.js';

/** Tries the move in the first event that `isChosen`, and resolves to what that threw. */
function moveIn(handler, binder, isChosen, window, newParent) {
  return new Promise((resolve) => {
    const move = (event) => {
      event.Skip();
      if (!isChosen(event)) return;
      handler.Unbind(binder, { handler: move });
      try {
        window.Reparent(newParent);
        resolve(undefined);
      } catch (error) {
        resolve(error);
      }
    };
    handler.Bind(binder, move);
  });
}

function twoPanels(t) {
  const frame = newFrame(t);
  frame.Show();
  return [0, 300].map((x) => new wx.Panel(frame, { pos: [x, 0], size: [300, 300] }));
}

const refusal = /wx is visiting the window; move it afterwards, with wx.CallAfter/;

test('a window cannot move in its own idle handler, but can just after it', async (t) => {
  const [home, other] = twoPanels(t);
  const window = new wx.Window(home);
  t.regex(String(await moveIn(window, wx.EVT_IDLE, () => true, window, other)), refusal);
  t.true(await new Promise((resolve) => wx.CallAfter(() => resolve(window.Reparent(other)))));
  t.is(window.GetParent(), other);
});

test('a control cannot move while a part of it that the script has never seen asks for an update', async (t) => {
  const [home, other] = twoPanels(t);
  const list = new wx.ListCtrl(home, { size: [200, 200], style: wx.LC_REPORT });
  const isFromPart = (event) => ![home.GetId(), list.GetId()].includes(event.GetId());
  t.regex(String(await moveIn(home, wx.EVT_UPDATE_UI, isFromPart, list, other)), refusal);
  t.is(list.GetParent(), home);
});

test('a tree cannot move in the selection that it makes at idle time, but can in one that the script makes', async (t) => {
  const [home, other] = twoPanels(t);
  const tree = new wx.TreeCtrl(home, { size: [200, 200] });
  const root = tree.AddRoot('root');
  const [deleted] = ['deleted', 'next'].map((label) => tree.AppendItem(root, label));
  tree.SelectItem(deleted);
  tree.Delete(deleted);
  t.regex(String(await moveIn(home, wx.EVT_TREE_SEL_CHANGED, () => true, tree, other)), refusal);
  await new Promise((resolve) => wx.CallAfter(resolve));
  const moved = moveIn(home, wx.EVT_TREE_SEL_CHANGED, () => true, tree, other);
  tree.SelectItem(root);
  t.is(await moved, undefined);
  t.is(tree.GetParent(), other);
});

test('a window that the walk is not at can move in an idle handler', async (t) => {
  const [home, other] = twoPanels(t);
  const [visited, sibling] = [new wx.Window(home), new wx.Window(home)];
  t.is(await moveIn(visited, wx.EVT_IDLE, () => true, sibling, other), undefined);
  t.is(sibling.GetParent(), other);
});
