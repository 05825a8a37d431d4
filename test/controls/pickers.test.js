import test from 'ava';
import * as wx from 'wxts';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newPanel, record } from '../support/controls.js';
import { show, until } from '../support/gui.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wxts-')));
const file = join(folder, 'notes.txt');
writeFileSync(file, '');
test.after.always(() => rmSync(folder, { recursive: true }));

test('a colour picker follows its text field', (t) => {
  const picker = new wx.ColourPickerCtrl(newPanel(t), { colour: 'red', style: wx.CLRP_USE_TEXTCTRL });
  const picked = record(picker, wx.EVT_COLOURPICKER_CHANGED, (event) => [...event.Colour]);
  picker.TextCtrl.Value = '#0000ff';
  t.deepEqual(picked, [[0, 0, 255, 255]]);
  t.is(picker.Colour.Blue(), 255);
  t.throws(() => picker.SetColour(wx.NullColour), { message: /not valid/ });
});

test('a picker keeps the pieces that it is made of', (t) => {
  const picker = new wx.ColourPickerCtrl(newPanel(t));
  t.is(picker.TextCtrl, null);
  t.throws(() => picker.UpdatePickerFromTextCtrl(), { message: /no text control/ });
  t.throws(() => picker.PickerCtrl.Destroy(), { message: /part of its ColourPickerCtrl/ });
  t.throws(() => picker.PickerCtrl.Reparent(picker.Parent), { message: /part of its/ });
  t.throws(() => picker.SetSizer(null), { message: /part of its control/ });
});

test('a font picker follows its text field', (t) => {
  const picker = new wx.FontPickerCtrl(newPanel(t), { style: wx.FNTP_USE_TEXTCTRL });
  const sizes = record(picker, wx.EVT_FONTPICKER_CHANGED, (event) => event.Font.PointSize);
  picker.TextCtrl.Value = 'Sans 23';
  t.deepEqual([sizes, picker.SelectedFont.PointSize], [[23], 23]);
  t.throws(() => picker.SetSelectedFont(new wx.Font()), { message: /not valid/ });
});

test('file and folder pickers report a typed path', (t) => {
  const panel = newPanel(t);
  for (const [picker, binder, path] of [
    [new wx.FilePickerCtrl(panel, { style: wx.FLP_USE_TEXTCTRL }), wx.EVT_FILEPICKER_CHANGED, file],
    [new wx.DirPickerCtrl(panel, { style: wx.DIRP_USE_TEXTCTRL }), wx.EVT_DIRPICKER_CHANGED, folder],
  ]) {
    const paths = record(picker, binder, (event) => event.Path);
    picker.TextCtrl.Value = path;
    t.deepEqual([paths, picker.Path], [[path], path]);
  }
});

test('a file control selects a file and a filter', async (t) => {
  const wildCard = 'All|*|Text|*.txt';
  const files = new wx.FileCtrl(newPanel(t), { defaultDirectory: folder, wildCard, size: [600, 400] });
  await show(files.TopLevelParent);
  const filters = record(files, wx.EVT_FILECTRL_FILTERCHANGED, (event) => event.FilterIndex);
  files.FilterIndex = 1;
  files.SetPath(file);
  await until(() => files.Path === file);
  t.deepEqual([files.Filenames, files.FilterIndex, filters.at(-1)], [['notes.txt'], 1, 1]);
});
