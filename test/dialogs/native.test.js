import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { answerUntil, pressUntil } from '../support/dialogs.js';
import { newFolder } from '../support/folders.js';
import { idle, newFrame, show, until } from '../support/gui.js';
import { isWindows, isWine } from '../support/platform.js';

/** GTK's dialogs have no default button. */
const accept = (mnemonic) => (isWindows ? 'Return' : `alt+${mnemonic}`);

test('a colour dialog gives back its colour', async (t) => {
  const data = new wx.ColourData();
  data.Colour = [10, 200, 30];
  data.SetCustomColour(3, 'red');
  const copy = new wx.ColourData();
  t.true(copy.FromString(data.ToString()));
  t.deepEqual([...copy.GetCustomColour(3)], [255, 0, 0, 255]);

  const dialog = new wx.ColourDialog(newFrame(t), data);
  t.is(await answerUntil(dialog.ShowModalAsync(), 'Choose colour|^Color', accept('s')), wx.ID_OK);
  t.deepEqual([...dialog.ColourData.Colour], [10, 200, 30, 255]);
  dialog.Destroy();
  t.false((await answerUntil(wx.GetColourFromUserAsync(null, 'blue', 'Tint'), 'Tint', 'Escape')).IsOk());
});

test('a font dialog gives back its font', async (t) => {
  const chosen = wx.GetFontFromUserAsync(newFrame(t), new wx.Font(new wx.FontInfo(17)), 'Face');
  t.is((await answerUntil(chosen, 'Face', accept('s'))).GetPointSize(), 17);
});

test("a font dialog can be a program's first use of fonts", async (t) => {
  t.like(await runProgram('new wx.App(); new wx.FontDialog(null).Destroy();'), { code: 0, signal: null });
});

test('the file and folder functions give paths, or nothing when cancelled', async (t) => {
  const folder = newFolder(t);
  mkdirSync(join(folder, 'inner'));
  const saved = wx.FileSelectorAsync('Keep', folder, 'new.txt', { flags: wx.FD_SAVE });
  t.is(await answerUntil(saved, 'Keep', 'Return'), join(folder, 'new.txt'));
  // Wine's dialog has a title of its own, and takes only a name that is typed or clicked.
  const [start, keys] = isWine ? [folder, [...'inner', 'Return']] : [join(folder, 'inner'), accept('o')];
  t.is(await answerUntil(wx.DirSelectorAsync('Where', start), 'Where|Select Folder', keys), join(folder, 'inner'));
  t.is(await answerUntil(wx.LoadFileSelectorAsync('100%s', 'txt'), 'Load 100%s file', 'Escape'), '');
  t.is(await answerUntil(wx.SaveFileSelectorAsync('text', '.txt'), 'Save text file', 'Escape'), '');
});

test('a hook adds controls to a file dialog and reads them', async (t) => {
  class Hook extends wx.FileDialogCustomizeHook {
    AddCustomControls(customizer) {
      this.controls = [
        Object.assign(customizer.AddCheckBox('Zip'), { Value: true }),
        Object.assign(customizer.AddRadioButton('Fast'), { Value: true }),
        Object.assign(customizer.AddTextCtrl('Note'), { Value: 'hi' }),
      ];
      this.choice = Object.assign(customizer.AddChoice(['a', 'b']), { Selection: 1 });
      customizer.AddStaticText('old').SetLabelText('new');
      customizer.AddButton('More').Disable();
    }
    TransferDataFromCustomControls() {
      this.values = [...this.controls.map((control) => control.Value), this.choice.Selection];
    }
  }
  const folder = newFolder(t);
  writeFileSync(join(folder, 'a.txt'), '');
  const dialog = new wx.FileDialog(newFrame(t), 'Hooked', folder, 'b.txt', { style: wx.FD_SAVE });
  const hook = new Hook();
  t.true(dialog.SetCustomizeHook(hook));
  t.is(await answerUntil(dialog.ShowModalAsync(), 'Hooked', 'Return'), wx.ID_OK);
  t.deepEqual(hook.values, [true, true, 'hi', 1]);
  dialog.Destroy();
  t.false(wx.IsAlive(hook.choice));
});

test('a native dialog ends with its parent, and survives a parent that wx chose for it', async (t) => {
  const makers = [
    (parent) => new wx.DirDialog(parent),
    (parent) => new wx.FileDialog(parent),
    (parent) => new wx.FontDialog(parent),
    (parent) => new wx.ColourDialog(parent),
    (parent) => new wx.RichMessageDialog(parent, 'text'),
  ];
  for (const make of makers) {
    const frame = newFrame(t);
    await show(frame);
    const orphan = make(null);
    const result = make(frame).ShowModalAsync();
    frame.Destroy();
    t.is(await result, wx.ID_CANCEL);
    await until(() => !wx.IsAlive(frame));
    t.is(orphan.GetParent(), null);
    orphan.Destroy();
    await idle();
  }
});

test('a native dialog refuses children, a new parent and impossible paths', (t) => {
  const frame = newFrame(t);
  const dialog = new wx.ColourDialog(frame);
  t.throws(() => dialog.CreateTextSizer('text'), { message: /cannot hold other windows|invalid window/ });
  t.throws(() => dialog.Reparent(new wx.Panel(frame)), { message: /cannot change its parent/ });
  t.throws(() => new wx.FileDialog(frame, { defaultDir: 'x'.repeat(300) }), { instanceOf: RangeError });
});

test('generic and rich message dialogs show their buttons and check box', async (t) => {
  const generic = new wx.GenericMessageDialog(newFrame(t), 'Sure?', 'Generic', wx.YES_NO);
  generic.SetYesNoLabels('&Go', '&Stay');
  const result = generic.ShowModalAsync();
  t.is(generic.FindWindow(wx.ID_NO).Label, '&Stay');
  t.is(await answerUntil(result, 'Generic', 'alt+s'), wx.ID_NO);

  const rich = new wx.RichMessageDialog(newFrame(t), 'Done', 'Rich');
  rich.ShowCheckBox('&Again', false);
  rich.ShowDetailedText('details');
  rich.FooterText = 'footer';
  const closed = rich.ShowModalAsync();
  // Windows's dialog tells of its check box only as it closes.
  if (isWindows) {
    const showAgain = async (result) => (
      await answerUntil(result, 'Rich', ['alt+a', 'Escape']),
      rich.IsCheckBoxChecked()
    );
    for (let result = closed; !(await showAgain(result));) result = rich.ShowModalAsync();
  } else {
    await pressUntil('Rich', 'alt+a', () => rich.IsCheckBoxChecked());
    rich.EndModal(wx.ID_OK);
  }
  t.deepEqual([await closed, rich.IsCheckBoxChecked()], [wx.ID_OK, true]);
});
