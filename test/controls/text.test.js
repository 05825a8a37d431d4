import test from 'ava';
import * as wx from 'wxts';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { EOL, tmpdir } from 'node:os';
import { join } from 'node:path';
import { newPanel, record } from '../support/controls.js';
import { click, pressKeys, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

test('a text control edits its value, and ChangeValue alone sends no event', (t) => {
  const text = new wx.TextCtrl(newPanel(t), { value: 'héllo' });
  const values = record(text, wx.EVT_TEXT, (event) => event.GetString());
  text.AppendText(' world');
  text.Replace(0, 5, 'bye');
  t.is(text.Value, 'bye world');
  t.is(values.at(-1), 'bye world');
  text.SetSelection(4, 9);
  t.deepEqual(text.GetSelection(), [4, 9]);
  t.is(text.StringSelection, 'world');
  t.is(text.GetRange({ from_: 0, to_: 3 }), 'bye');
  values.length = 0;
  text.ChangeValue('quiet');
  t.deepEqual(values, []);
  text.Hint = 'Name';
  t.is(text.Hint, 'Name');
});

test('typing, Enter and the length limit reach their handlers', async (t) => {
  const panel = newPanel(t);
  const text = new wx.TextCtrl(panel, { style: wx.TE_PROCESS_ENTER });
  text.SetMaxLength(2);
  const refused = record(text, wx.EVT_TEXT_MAXLEN, () => true);
  await show(panel.Parent);
  await click(text);
  const entered = wx.Once(text, wx.EVT_TEXT_ENTER);
  await pressKeys(text, 'a', 'b', 'c', 'Return');
  t.is((await entered).GetString(), 'ab');
  t.is(refused.length, 1);
  t.true(text.IsModified());
});

test('a text control with several lines counts them, and saves and loads them', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const text = new wx.TextCtrl(newPanel(t), { value: 'one\ntwo', style: wx.TE_MULTILINE });
  text.write('\nthree');
  t.is(text.NumberOfLines, 3);
  t.is(text.GetLineText(1), 'two');
  // On Windows the end of a line takes two positions.
  const position = 4 + EOL.length;
  t.deepEqual(text.PositionToXY(position), [true, 1, 1]);
  t.is(text.XYToPosition(1, 1), position);
  const file = join(folder, 'lines.txt');
  t.true(text.SaveFile(file));
  t.is(readFileSync(file, 'utf8'), ['one', 'two', 'three'].join(EOL));
  text.Clear();
  t.true(text.LoadFile(file));
  t.is(text.GetLineLength(2), 5);
});

test('a style applies to its run of text only', (t) => {
  const text = new wx.TextCtrl(newPanel(t), { value: 'red plain', style: wx.TE_MULTILINE | wx.TE_RICH2 });
  t.true(text.SetStyle(0, 3, new wx.TextAttr('red')));
  const found = new wx.TextAttr();
  t.true(text.GetStyle(1, found));
  t.is(found.TextColour.GetAsString(wx.C2S_HTML_SYNTAX), '#FF0000');
  text.GetStyle(6, found);
  t.false(found.HasTextColour() && found.TextColour.Red() === 255);
});

test('a TextAttr knows what has been set, and merges', (t) => {
  const style = new wx.TextAttr();
  t.true(style.IsDefault());
  style.Tabs = [100, 200];
  const overlay = new wx.TextAttr();
  overlay.SetFontWeight(wx.FONTWEIGHT_BOLD);
  style.Merge(overlay);
  t.deepEqual([style.HasTabs(), style.HasFontWeight(), style.HasAlignment()], [true, true, false]);
  t.deepEqual([style.Tabs, style.FontWeight], [[100, 200], wx.FONTWEIGHT_BOLD]);
});

test('completers are asked about what has been typed', async (t) => {
  const asked = [];
  class Simple extends wx.TextCompleterSimple {
    GetCompletions(prefix) {
      asked.push(`simple ${prefix}`);
      return ['zebra'];
    }
  }
  class Stepwise extends wx.TextCompleter {
    left = [];
    Start(prefix) {
      this.left = [`${prefix}!`];
      return true;
    }
    GetNext() {
      asked.push(`next ${this.left}`);
      return this.left.pop() ?? '';
    }
  }
  const panel = newPanel(t);
  for (const [completer, expected] of [
    [new Simple(), 'simple a'],
    [new Stepwise(), 'next a!'],
  ]) {
    const text = new wx.TextCtrl(panel);
    t.true(text.AutoComplete(completer));
    if (isWindows) {
      // There only a key makes it ask.
      await show(panel.Parent);
      await click(text);
      await pressKeys(text, 'a');
    } else {
      text.SetValue('a');
    }
    await until(() => asked.includes(expected));
    text.Destroy();
    t.false(wx.IsAlive(completer));
  }
});

test('a search control reports a search, and hands back the menu that it drops', async (t) => {
  const panel = newPanel(t);
  const search = new wx.SearchCtrl(panel, { size: [200, -1] });
  const [first, second] = [new wx.Menu(), new wx.Menu()];
  search.Menu = first;
  search.Menu = second;
  t.is(search.Menu, second);
  t.true(first.Destroy());
  await show(panel.Parent);
  await click(search);
  const searched = wx.Once(search, wx.EVT_SEARCH);
  await pressKeys(search, 'w', 'x', 'Return');
  t.is((await searched).GetString(), 'wx');
});

test('a URL event carries its range and a copy of the mouse event', (t) => {
  const event = new wx.TextUrlEvent(1, new wx.MouseEvent(wx.wxEVT_LEFT_UP), 3, 9);
  t.deepEqual([event.URLStart, event.URLEnd, event.MouseEvent.LeftUp()], [3, 9, true]);
});
