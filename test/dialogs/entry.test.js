import test from 'ava';
import * as wx from 'wxts';
import { pressUntil } from '../support/dialogs.js';
import { idle, newFrame, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

const letters = [...'abcdef'];
const press = (dialog, id) => dialog.ProcessEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, id));
const childOf = (dialog, type) => dialog.Children.find((child) => child instanceof type);
const openDialog = () => wx.GetTopLevelWindows().find((window) => window instanceof wx.Dialog && window.IsModal());

test('text and password dialogs give what was typed', async (t) => {
  for (const DialogClass of [wx.TextEntryDialog, wx.PasswordEntryDialog]) {
    const dialog = new DialogClass(newFrame(t), 'Name?', 'Title', 'old');
    const result = dialog.ShowModalAsync();
    const field = childOf(dialog, wx.TextCtrl);
    t.is(field.HasFlag(wx.TE_PASSWORD), DialogClass === wx.PasswordEntryDialog);
    field.Value += 'er';
    press(dialog, wx.ID_OK);
    t.is(await result, wx.ID_OK);
    t.is(dialog.Value, 'older');
    dialog.Destroy();
  }
});

test('choice dialogs give the selection', async (t) => {
  const single = new wx.SingleChoiceDialog(newFrame(t), 'Which?', 'Title', letters);
  const multi = new wx.MultiChoiceDialog(newFrame(t), 'Which?', 'Title', letters);
  single.Selection = 2;
  multi.Selections = [0, 2];
  for (const dialog of [single, multi]) {
    const result = dialog.ShowModalAsync();
    press(dialog, wx.ID_OK);
    t.is(await result, wx.ID_OK);
  }
  t.deepEqual([single.StringSelection, multi.Selections], ['c', [0, 2]]);
  t.throws(() => single.SetSelection(6), { instanceOf: wx.wxAssertionError });
  for (const dialog of [single, multi]) dialog.Destroy();
});

const questions = [
  ['GetTextFromUser', ['Name?', { default_value: 'Ann' }], 'Ann', ''],
  ['GetPasswordFromUser', ['Word?', 'Title', 'secret'], 'secret', ''],
  ['GetNumberFromUser', ['How many?', 'n', 'Title', 7], 7, -1],
  ['GetSingleChoice', ['Which?', 'Title', letters, { initialSelection: 1 }], 'b', ''],
];

for (const [name, args, accepted, cancelled] of questions) {
  test(`${name} and its async twin give the answer, and leave no window`, async (t) => {
    newFrame(t);
    wx.CallAfter(() => press(openDialog(), wx.ID_OK));
    t.is(wx[name](...args), accepted);
    const result = wx[`${name}Async`](...args);
    press(openDialog(), wx.ID_CANCEL);
    t.is(await result, cancelled);
    wx.CallAfter(() => openDialog().Destroy());
    t.is(wx[name](...args), cancelled);
    await until(() => wx.GetTopLevelWindows().length === 1);
    t.throws(() => wx[name](5), { instanceOf: TypeError, message: new RegExp(`^${name}: .*message`, 's') });
  });
}

test('a find dialog sends its parent what to look for', async (t) => {
  const frame = newFrame(t);
  const data = new wx.FindReplaceData(wx.FR_DOWN | wx.FR_MATCHCASE);
  Object.assign(data, { FindString: 'cat', ReplaceString: 'dog' });
  const dialog = new wx.FindReplaceDialog(frame, data, 'Find', wx.FR_REPLACEDIALOG);
  const seen = [];
  for (const name of ['EVT_FIND', 'EVT_FIND_NEXT', 'EVT_FIND_REPLACE_ALL', 'EVT_FIND_CLOSE']) {
    frame.Bind(wx[name], (event) => seen.push([name, event.FindString, event.Flags, event.Dialog === dialog]));
  }
  dialog.Show();
  for (const [index, id] of [wx.ID_FIND, wx.ID_FIND, wx.ID_REPLACE_ALL].entries()) {
    // On Windows it is the system's dialog, with no buttons of wx's.
    if (isWindows) await pressUntil('^Find$', id === wx.ID_FIND ? 'alt+f' : 'alt+a', () => seen.length > index);
    else press(dialog, id);
  }
  const expected = ['EVT_FIND', 'EVT_FIND_NEXT', 'EVT_FIND_REPLACE_ALL'].map((name) => [name, 'cat', 5, true]);
  t.deepEqual(seen, expected);
  t.is(dialog.Data, data);
});

test('ShowWindowModal reports the result in an event', (t) => {
  const dialog = new wx.Dialog(newFrame(t));
  const seen = [];
  dialog.Bind(wx.EVT_WINDOW_MODAL_DIALOG_CLOSED, (event) => seen.push(event.Dialog, event.ReturnCode));
  wx.CallAfter(() => dialog.EndModal(wx.ID_YES));
  dialog.ShowWindowModal();
  t.deepEqual(seen, [dialog, wx.ID_YES]);
});

test('a modal hook answers in place of the user, for both kinds of call', async (t) => {
  class Answering extends wx.ModalDialogHook {
    Enter(dialog) {
      return dialog.GetTitle() === 'Title' ? wx.ID_OK : wx.ID_NONE;
    }
  }
  const answering = new Answering();
  answering.Register();
  t.teardown(() => answering.Unregister());
  t.is(wx.GetTextFromUser('Name?', 'Title', 'a'), 'a');
  t.is(await wx.GetTextFromUserAsync('Name?', 'Title', 'b'), 'b');
  t.throws(() => new Answering().Unregister(), { instanceOf: wx.wxAssertionError });
  await idle();
});

test('a layout adapter is asked about dialogs as they are shown', (t) => {
  class Shrinking extends wx.DialogLayoutAdapter {
    CanDoLayoutAdaptation() {
      return true;
    }
    DoLayoutAdaptation(dialog) {
      dialog.Title = 'adapted';
      return true;
    }
  }
  const old = wx.Dialog.SetLayoutAdapter(new Shrinking());
  t.teardown(() => wx.Dialog.SetLayoutAdapter(old));
  const dialog = new wx.Dialog(newFrame(t));
  dialog.LayoutAdaptationMode = wx.DIALOG_ADAPTATION_MODE_ENABLED;
  dialog.Show();
  t.is(dialog.Title, 'adapted');
});

test('a preferences editor makes its pages when it is shown', async (t) => {
  class General extends wx.StockPreferencesPage {
    CreateWindow(parent) {
      return new wx.Panel(parent, { size: [300, 100] });
    }
  }
  class Extra extends wx.PreferencesPage {
    GetName() {
      return 'Extra';
    }
    CreateWindow() {
      return null;
    }
  }
  const editor = new wx.PreferencesEditor('Options');
  editor.AddPage(new General(wx.StockPreferencesPage.Kind_General));
  editor.AddPage(new Extra());
  // On Windows the editor is modal.
  const shown = new Promise((resolve) => {
    wx.CallAfter(() => {
      const found = wx.GetTopLevelWindows().find((window) => window.Title === 'Options');
      const book = childOf(found, wx.Notebook);
      resolve([found, [book.GetPageText(0), book.GetPageText(1)]]);
      if (isWindows) editor.Dismiss();
    });
  });
  editor.Show(newFrame(t));
  const [dialog, titles] = await shown;
  t.deepEqual(titles, ['General', 'Extra']);
  editor[Symbol.dispose]();
  await until(() => !wx.IsAlive(dialog));
});
