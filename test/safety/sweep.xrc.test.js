// Puts every class of XRC inside every class that reads its children, and gives each number absurd values.
import test from 'ava';
import * as xrc from '../support/xrc.js';
import { faultsIn } from './xrc/run.js';

const { minimal, object } = xrc;

/** For a class that cannot stand in a panel, one that it can stand in. */
const homes = {
  break: 'wxMenu',
  button: 'wxStdDialogButtonSizer',
  listcol: 'wxListCtrl',
  listitem: 'wxListCtrl',
  ownerdrawnitem: 'wxBitmapComboBox',
  panewindow: 'wxCollapsiblePane',
  propertysheetpage: 'wxPropertySheetDialog',
  sizeritem: 'wxGridBagSizer',
  spacer: 'wxFlexGridSizer',
  tool: 'wxToolBar',
  wxMDIChildFrame: 'wxMDIParentFrame',
  wxMenuItem: 'wxMenu',
  wxWizardPageSimple: 'wxWizard',
  ...Object.fromEntries(
    ['Choice', 'List', 'Note', 'Simple', 'Tool', 'Tree'].map((kind) => [
      `${kind.toLowerCase()}bookpage`,
      `wx${kind}book`,
    ]),
  ),
};

const at = (className, text) => (homes[className] ? minimal(homes[className], text) : text);
const classes = [
  ...[xrc.childClasses, xrc.topLevelClasses, xrc.sizerClasses].flat(),
  ...[xrc.innerClasses, xrc.classesWithoutModule, xrc.otherClasses].flat(),
];
const readsChildren =
  /Sizer|book|page|Page|Frame|Dialog|Wizard|Panel|Pane$|Scroll|Splitter|Bar$|Menu$|ListCtrl|BitmapCombo|^(button|sizeritem|panewindow)$/;

for (const outer of classes.filter((className) => readsChildren.test(className))) {
  test(`anything may stand in a ${outer}`, async (t) => {
    const cases = classes.map((inner) => at(outer, minimal(outer, minimal(inner).repeat(2))));
    t.deepEqual(await faultsIn(cases), []);
  });
}

const numbers = {
  listcol: 'image width',
  listitem: 'col image image-small data',
  notebookpage: 'image',
  sizeritem: 'border cellpos cellspan minsize option ratio',
  spacer: 'option size',
  treebookpage: 'depth image',
  wxBitmapComboBox: 'selection',
  wxButton: 'margins pos size',
  wxChoice: 'selection',
  wxComboBox: 'selection',
  wxDialog: 'pos size',
  wxFlexGridSizer: 'cols growablecols growablerows hgap minsize rows',
  wxGauge: 'range value',
  wxGenericDirCtrl: 'defaultfilter',
  wxGridBagSizer: 'empty_cellsize growablecols vgap',
  wxListBox: 'selection',
  wxOwnerDrawnComboBox: 'buttonsize selection',
  wxRadioBox: 'dimension selection',
  wxScrollBar: 'pagesize range thumbsize value',
  wxScrolledWindow: 'scrollrate',
  wxSlider: 'linesize max min pagesize tick tickfreq value',
  wxSpinCtrl: 'base inc max min value',
  wxSpinCtrlDouble: 'digits inc max min',
  wxSplitterWindow: 'gravity minsize sashpos',
  wxStaticText: 'wrap',
  wxStatusBar: 'fields widths',
  wxToolBar: 'bitmapsize margins packing separation',
  wxWizard: 'border',
};

test('any number may have any value', async (t) => {
  const values = ['', '0', '-2', '9', '70000', '-70000', '2147483647', '-2147483648', '99999999999', 'nan', '9d'];
  const cases = Object.entries(numbers).flatMap(([className, params]) => {
    const content = /page$|^sizeritem$/.test(className) ? object('wxButton') : '';
    return params
      .split(' ')
      .flatMap((param) => values.map((value) => at(className, minimal(className, { [param]: value }, content))));
  });
  t.deepEqual(await faultsIn(cases), []);
});

test('any window may be as large as XRC allows', async (t) => {
  const cases = classes.flatMap((className) =>
    ['32767,32767', '32767,1', '1,32767'].map((size) => at(className, minimal(className, { size }))),
  );
  t.deepEqual(await faultsIn(cases), []);
});
