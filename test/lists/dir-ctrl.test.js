import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { newFrame } from '../support/gui.js';

function newBrowser(t) {
  const dir = mkdtempSync(join(tmpdir(), 'wxts-folders-'));
  t.teardown(() => rmSync(dir, { recursive: true }));
  mkdirSync(join(dir, 'inner'));
  for (const name of ['a.txt', 'b.png']) writeFileSync(join(dir, 'inner', name), '');
  const filter = 'Text|*.txt|Pictures|*.png';
  return {
    dir,
    browser: new wx.GenericDirCtrl(newFrame(t), { dir, filter, size: [300, 300], style: wx.DIRCTRL_SHOW_FILTERS }),
  };
}

test('shows the files that pass its filter', (t) => {
  const { dir, browser } = newBrowser(t);
  t.is(browser.Path, dir);
  browser.SetPath(join(dir, 'inner', 'a.txt'));
  t.is(browser.FilePath, join(dir, 'inner', 'a.txt'));
  t.deepEqual(browser.FilterListCtrl.Strings, ['Text', 'Pictures']);
  t.throws(() => browser.SetFilterIndex(-1), { instanceOf: RangeError });
  const tree = browser.TreeCtrl;
  const file = tree.Selection;
  t.is(browser.GetPath(tree.GetItemParent(file)), join(dir, 'inner'));
  t.false(tree.GetNextSibling(file).IsOk());
  t.throws(() => tree.Delete(file), { message: /only the control/ });
  browser.CollapsePath(dir);
  t.false(file.IsOk());
});

test('can be rebuilt from inside its own event', (t) => {
  const { dir, browser } = newBrowser(t);
  const paths = [];
  browser.Bind(wx.EVT_DIRCTRL_SELECTIONCHANGED, (event) => {
    browser.Unbind(wx.EVT_DIRCTRL_SELECTIONCHANGED);
    paths.push(browser.GetPath(event.Item));
    browser.ReCreateTree();
  });
  browser.SetPath(join(dir, 'inner'));
  t.deepEqual([...paths, browser.Path], [join(dir, 'inner'), join(dir, 'inner')]);
});

test('a list of filters shows their descriptions', (t) => {
  const list = new wx.DirFilterListCtrl(new wx.GenericDirCtrl(newFrame(t)));
  list.FillFilterList('Text|*.txt|Pictures|*.png', 1);
  t.deepEqual([list.Strings, list.Selection], [['Text', 'Pictures'], 1]);
});
