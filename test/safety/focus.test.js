// Moments at which GTK's idea of the focus would end the process.
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { messageOf } from '../support/controls.js';
import { idle, newFrame, show, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { poisonFreedMemory } from './poison.js';

for (const Class of [wx.Frame, wx.Dialog, wx.PopupWindow]) {
  test(`a size handler can set the focus while a ${Class.name} is first shown`, async (t) => {
    const window = new Class(newFrame(t));
    const button = new wx.Button(new wx.Panel(window));
    let sizings = 0;
    for (const sized of [window, button.Parent, button]) {
      sized.Bind(wx.EVT_SIZE, (event) => {
        event.Skip();
        button.SetFocus();
        sizings++;
      });
    }
    window.Show();
    // Windows sizes a window as it is made, and not again as it is shown.
    if (isWindows) window.SetSize(300, 200);
    await idle();
    t.true(sizings > 0 && window.IsShown());
  });
}

test('the focus can be set again after a handler has deleted the page that was getting it', async (t) => {
  const program = `
    const app = new wx.App();
    const frame = new wx.Frame(null);
    const panel = new wx.Panel(frame);
    const [first, last] = [new wx.TextCtrl(panel), new wx.TextCtrl(panel, { pos: [200, 0] })];
    const book = new wx.Notebook(panel, { pos: [0, 50], size: [200, 200] });
    const page = new wx.Window(book);
    book.AddPage(page, 'page');
    const idle = () => (wx.WakeUpIdle(), wx.Once(app, wx.EVT_IDLE));
    async function focus(window) {
      if (process.platform === 'win32' && window.HasFocus()) return;
      const focused = wx.Once(window, wx.EVT_SET_FOCUS);
      window.SetFocus();
      await focused;
    }
    frame.Show();
    await wx.Once(panel, wx.EVT_PAINT);
    await focus(first);
    first.Bind(wx.EVT_KILL_FOCUS, (event) => (event.Skip(), book.DeleteAllPages()));
    page.SetFocus();
    for (let turn = 0; turn < 3; turn++) await idle();
    await focus(last);
    console.log(wx.IsAlive(page), wx.Window.FindFocus() === last);
    frame.Destroy();`;
  t.like(await runProgram(program, { env: poisonFreedMemory }), { code: 0, stdout: 'false true\n' });
});

test('no page leaves a notebook while a turning page takes the focus', async (t) => {
  const book = new wx.Notebook(newFrame(t));
  const texts = ['one', 'two'].map((name) => {
    const page = new wx.Panel(book);
    book.AddPage(page, name);
    return new wx.TextCtrl(page);
  });
  await show(book.Parent);
  const focused = wx.Once(texts[0], wx.EVT_SET_FOCUS);
  texts[0].SetFocus();
  await focused;
  const messages = [];
  texts[1].Bind(wx.EVT_SET_FOCUS, (event) => {
    event.Skip();
    messages.push(messageOf(() => book.DeletePage(1)));
  });
  book.SetSelection(1);
  await until(() => messages.length > 0);
  t.regex(messages[0], /turning a page/);
  t.deepEqual([book.PageCount, book.Selection], [2, 1]);
});
