import { readFileSync } from 'node:fs';
import test from 'ava';
import * as wx from 'wxts';
import { answerDuring, answerUntil } from '../support/dialogs.js';
import { filePrinter, signature } from '../support/file-printer.js';
import { red, scratch } from '../support/drawing.js';
import { newFrame, screenshot, until } from '../support/gui.js';
import { isWindows } from '../support/platform.js';

class Pages extends wx.Printout {
  drawn = [];
  GetPageInfo() {
    return [1, 3, 1, 3];
  }
  HasPage(page) {
    return page <= 3;
  }
  OnPrintPage(page) {
    this.FitThisSizeToPage([100, 100]);
    this.DC.SetBrush(wx.RED_BRUSH);
    this.DC.DrawRectangle(this.LogicalPageRect);
    this.drawn.push({ page, dc: this.DC, context: wx.GraphicsContext.Create(this.DC) });
    return true;
  }
}

function toFile(name) {
  const data = new wx.PrintData();
  data.PrinterName = filePrinter;
  data.PrintMode = wx.PRINT_MODE_FILE;
  data.Filename = scratch(name);
  data.PaperId = wx.PAPER_A5;
  return data;
}

test('print data is a value, and its holders share theirs', (t) => {
  const dialogData = new wx.PrintDialogData(toFile('a.pdf'));
  dialogData.PrintData.Orientation = wx.LANDSCAPE;
  t.is(new wx.PrintData(dialogData.PrintData).Orientation, wx.LANDSCAPE);
  t.deepEqual([...new wx.PageSetupDialogData(dialogData.PrintData).PaperSize], [148, 210]);
  t.throws(() => dialogData.PrintData.SetQuality(1e9), { instanceOf: RangeError });
});

test('a printer prints every page to a file', (t) => {
  const printout = new Pages();
  t.true(new wx.Printer(new wx.PrintDialogData(toFile('pages.pdf'))).Print(newFrame(t), printout, false));
  t.regex(readFileSync(scratch('pages.pdf'), 'latin1'), signature);
  t.deepEqual(
    printout.drawn.map(({ page }) => page),
    [1, 2, 3],
  );
  const [{ dc, context }] = printout.drawn;
  t.deepEqual([dc instanceof wx.PrinterDC, wx.IsAlive(dc), wx.IsAlive(context)], [true, false, false]);
  t.throws(() => printout.GetLogicalPageRect(), { message: /nothing is being printed/ });
});

test('a preview shows its pages, prints, and ends with its frame', async (t) => {
  const [shown, printed] = [new Pages(), new Pages()];
  const preview = new wx.PrintPreview(shown, printed, toFile('preview.pdf'));
  const parent = newFrame(t);
  const frame = new wx.PreviewFrame(preview, parent, { pos: [0, 0], size: [900, 500] });
  frame.Initialize();
  frame.Show();
  await until(() => String(screenshot(preview.Canvas).at(450, 200)) === String(red));
  t.deepEqual([preview.MaxPage, shown.Preview, frame.GetControlBar().ZoomControl], [3, preview, 70]);
  preview.CurrentPage = 2;
  await until(() => shown.drawn.at(-1).page === 2);
  t.true(preview.Print(false));
  t.regex(readFileSync(scratch('preview.pdf'), 'latin1'), signature);
  frame.Destroy();
  await until(() => !wx.IsAlive(frame));
  t.deepEqual([preview, shown, printed].filter(wx.IsAlive), []);
});

test('a preview frame can go unused, and keeps its parts', async (t) => {
  const previews = [0, 1].map(() => new wx.PrintPreview(new Pages()));
  const frames = previews.map((preview) => new wx.PreviewFrame(preview, null));
  t.throws(() => new wx.PreviewFrame(previews[0], null), { message: /already has an owner/ });
  frames[1].InitializeWithModality(wx.PreviewFrame_NonModal);
  t.throws(() => previews[1].Canvas.Destroy(), { message: /a part of its PreviewFrame/ });
  t.throws(() => frames[1].GetControlBar().Reparent(frames[0]), { message: /a part of its PreviewFrame/ });
  for (const frame of frames) frame.Destroy();
  await until(() => !previews.some(wx.IsAlive));
});

test('the print dialog gives back the choices while Node runs', async (t) => {
  const data = new wx.PrintDialogData(toFile('chosen.pdf'));
  Object.assign(data, { MinPage: 1, MaxPage: 9, FromPage: 2, ToPage: 4, PrintToFile: isWindows });
  const dialog = new wx.PrintDialog(newFrame(t), data);
  const result = await answerUntil(dialog.ShowModalAsync(), '^Print$', isWindows ? 'Return' : 'alt+p');
  const { FromPage, ToPage, PrintToFile, PrintData } = dialog.PrintDialogData;
  t.deepEqual([result, FromPage, ToPage, PrintToFile], [wx.ID_OK, 2, 4, true]);
  t.deepEqual([PrintData.Filename, PrintData.PaperId], [scratch('chosen.pdf'), wx.PAPER_A5]);
});

test('the page setup dialog can be accepted, cancelled and destroyed', async (t) => {
  const dialog = new wx.PageSetupDialog(newFrame(t), new wx.PageSetupDialogData(toFile('a.pdf')));
  t.is(await answerUntil(dialog.ShowModalAsync(), '^Page Setup$', isWindows ? 'Return' : 'alt+a'), wx.ID_OK);
  t.deepEqual([...dialog.PageSetupData.PaperSize], [148, 210]);

  t.is(
    answerDuring(() => dialog.ShowModal(), '^Page Setup$', 'Escape'),
    wx.ID_CANCEL,
  );

  const abandoned = dialog.ShowModalAsync();
  await t.throwsAsync(dialog.ShowModalAsync(), { message: /already being shown/ });
  dialog.Destroy();
  t.is(await abandoned, wx.ID_CANCEL);
});
