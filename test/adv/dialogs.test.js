import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { answerUntil } from '../support/dialogs.js';
import { newFrame, screenshot, until } from '../support/gui.js';
import { filledBitmap, hasColour } from '../support/pictures.js';
import { isWindows } from '../support/platform.js';

const dialogsOf = (frame) => frame.Children.filter((child) => child instanceof wx.Dialog);

function press(dialog, id) {
  const button = wx.Window.FindWindowById(id, dialog);
  const event = new wx.CommandEvent(wx.wxEVT_BUTTON, id);
  event.SetEventObject(button);
  button.Command(event);
}

function newWizard(t) {
  const wizard = new wx.adv.Wizard(newFrame(t));
  const pages = [0, 1, 2].map(() => new wx.adv.WizardPageSimple(wizard));
  pages[0].Chain(pages[1]).Chain(pages[2]);
  return { wizard, pages };
}

test('RunWizardAsync goes through the pages, unless vetoed', async (t) => {
  const { wizard, pages } = newWizard(t);
  const seen = [];
  wizard.Bind(wx.adv.EVT_WIZARD_PAGE_CHANGED, (event) => seen.push(pages.indexOf(event.Page)));
  wizard.Bind(wx.adv.EVT_WIZARD_PAGE_CHANGING, (event) => event.Direction || event.Veto());
  wizard.PageAreaSizer.Add(pages[0]);
  const finished = wizard.RunWizardAsync(pages[0]);
  for (const id of [wx.ID_FORWARD, wx.ID_BACKWARD, wx.ID_FORWARD, wx.ID_FORWARD]) press(wizard, id);
  t.true(await finished);
  t.deepEqual(seen, [0, 1, 2]);
});

test('RunWizard blocks, and asks a page for the next', (t) => {
  const { wizard, pages } = newWizard(t);
  class Shortcut extends wx.adv.WizardPage {
    GetNext() {
      return pages[2];
    }
    GetPrev() {
      return null;
    }
  }
  wx.CallAfter(() => [wx.ID_FORWARD, wx.ID_CANCEL].forEach((id) => press(wizard, id)));
  t.false(wizard.RunWizard(new Shortcut(wizard)));
  t.is(wizard.CurrentPage, pages[2]);
});

test('pages cannot loop, dangle or come from another wizard', async (t) => {
  const { wizard, pages } = newWizard(t);
  t.throws(() => pages[2].SetNext(pages[0]), { message: /loop/ });
  t.throws(() => new wx.adv.WizardPageSimple(wizard, newWizard(t).pages[0]), { message: /another wizard/ });
  pages[1].Destroy();
  t.deepEqual([pages[0].Next, pages[2].Prev], [null, null]);
  const finished = wizard.RunWizardAsync(pages[0]);
  t.throws(() => pages[0].Destroy(), { message: /showing this page/ });
  press(wizard, wx.ID_CANCEL);
  t.false(await finished);
});

test('PropertySheetDialog makes the book that its style names', (t) => {
  const dialog = new wx.adv.PropertySheetDialog();
  dialog.SetSheetStyle(wx.adv.PROPSHEET_CHOICEBOOK);
  dialog.Create(newFrame(t));
  dialog.BookCtrl.AddPage(new wx.Panel(dialog.BookCtrl), 'General');
  dialog.CreateButtons(wx.OK);
  dialog.LayoutDialog();
  t.deepEqual([dialog.BookCtrl.PageCount, dialog.BookCtrl instanceof wx.Notebook], [1, false]);
  dialog.SetSizer(new wx.BoxSizer());
  t.throws(() => dialog.CreateButtons(), { message: /replaced/ });
});

function aboutUs() {
  const info = new wx.adv.AboutDialogInfo();
  info.Name = 'Orchard';
  info.Version = '1.2';
  info.AddDeveloper('Ann');
  return info;
}

test('AboutBoxAsync settles when the user closes the box', async (t) => {
  const info = aboutUs();
  info.Icon = new wx.Icon(filledBitmap([7, 77, 177], 64));
  t.deepEqual([info.LongVersion, info.Developers, info.HasLicense()], ['Version 1.2', ['Ann'], false]);
  const closed = wx.adv.AboutBoxAsync(info);
  await until(() => hasColour(screenshot(), [7, 77, 177]));
  await answerUntil(closed, 'Orchard', 'Escape');
});

test('GenericAboutBox shows a dialog', (t) => {
  const frame = newFrame(t);
  const check = () => t.is(dialogsOf(frame)[0].Title, 'About Orchard');
  // On Windows it is modal.
  if (isWindows) wx.CallAfter(() => (check(), press(dialogsOf(frame)[0], wx.ID_OK)));
  wx.adv.GenericAboutBox(aboutUs(), frame);
  if (!isWindows) check();
});

test('SplashScreen shows a bitmap until its timeout', async (t) => {
  const splash = new wx.adv.SplashScreen(filledBitmap('red', 50), wx.adv.SPLASH_TIMEOUT, 20, null);
  t.deepEqual([splash.Timeout, splash.Bitmap.Width, splash.IsShown()], [20, 50, true]);
  await until(() => !wx.IsAlive(splash));
});

test('ShowTip takes tips from a file', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-tips-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'tips.txt'), 'first\n# skipped\nsecond\nthird\n');
  const tips = wx.adv.CreateFileTipProvider(join(folder, 'tips.txt'), 0);
  const frame = newFrame(t);
  wx.CallAfter(() => press(dialogsOf(frame)[0], wx.ID_CLOSE));
  t.false(wx.adv.ShowTip(frame, tips, false));
  t.deepEqual([tips.CurrentTip, tips.GetTip()], [1, 'second']);
});

test('ShowTipAsync takes tips from a subclass', async (t) => {
  class Counting extends wx.adv.TipProvider {
    count = 0;
    GetTip() {
      return `tip ${++this.count}`;
    }
  }
  const frame = newFrame(t);
  const wanted = wx.adv.ShowTipAsync(frame, new Counting(0));
  const [dialog] = dialogsOf(frame);
  const [checkBox, text, next] = dialog.Children;
  press(dialog, next.Id);
  t.is(text.Value, 'tip 2');
  checkBox.Value = false;
  press(dialog, wx.ID_CLOSE);
  t.false(await wanted);
});
