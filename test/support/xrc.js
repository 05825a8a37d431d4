// Writes XRC, and keeps what wx logs about it.
import * as wx from 'wxts';

/** Each part is XML text, or an object of properties. `name`, `subclass` and `platform` become attributes. */
export function object(className, ...parts) {
  const entries = parts.flatMap((part) => (typeof part === 'string' ? [[null, part]] : Object.entries(part)));
  const isAttribute = ([key]) => ['name', 'subclass', 'platform'].includes(key);
  const attributes = entries.filter(isAttribute).map(([key, value]) => ` ${key}="${value}"`);
  const content = entries
    .filter((entry) => !isAttribute(entry))
    .map(([key, value]) => (key === null ? value : `<${key}>${value}</${key}>`));
  return `<object class="${className}"${attributes.join('')}>${content.join('')}</object>`;
}

export const item = (...parts) => object('sizeritem', ...parts);
export const choices = (...texts) => `<content>${texts.map((text) => `<item>${text}</item>`).join('')}</content>`;
export const stockPicture = (tag = 'bitmap') => `<${tag} stock_id="wxART_INFORMATION"/>`;
export const xrcText = (...objects) => `<resource version="2.5.3.0">${objects.join('\n')}</resource>`;

export function resourceOf(...objects) {
  const resource = new wx.xrc.XmlResource();
  if (!resource.LoadFromBuffer(xrcText(...objects))) throw new Error(`the XRC does not load: ${takeLog()}`);
  return resource;
}

const lines = [];

class Recorder extends wx.Log {
  DoLogTextAtLevel(level, text) {
    if (level !== wx.LOG_Debug) lines.push(text);
  }
}

/** Call it once there is an App. wx's own log target would show each error in a modal dialog. */
export function recordLog() {
  wx.Log.DisableTimestamp();
  wx.Log.SetActiveTarget(new Recorder());
}

/** What has been logged since the last call. */
export const takeLog = () => lines.splice(0).join('\n');

/** What a class needs in order to be made without complaint. */
const needs = {
  wxBitmapButton: [stockPicture()],
  wxBitmapToggleButton: [stockPicture()],
  wxCollapsiblePane: [{ label: 'More' }],
  wxHyperlinkCtrl: [{ label: 'Link', url: 'about:blank' }],
  wxListCtrl: [{ style: 'wxLC_ICON' }],
  wxRadioBox: [choices('a', 'b')],
  wxSplitterWindow: [object('wxPanel')],
};

export const minimal = (className, ...parts) => object(className, ...(needs[className] ?? []), ...parts);

const names = (text) => text.split(/\s+/).map((name) => `wx${name}`);

/** Every class that XRC has a handler for, by kind. */
export const childClasses = names(`ActivityIndicator AnimationCtrl BannerWindow BitmapButton BitmapComboBox
  BitmapToggleButton Button CalendarCtrl CheckBox CheckListBox Choice Choicebook CollapsiblePane ColourPickerCtrl ComboBox
  ComboCtrl CommandLinkButton DatePickerCtrl DirPickerCtrl EditableListBox FileCtrl FilePickerCtrl FontPickerCtrl Gauge
  GenericAnimationCtrl GenericDirCtrl HyperlinkCtrl InfoBar ListBox ListCtrl Listbook Notebook OwnerDrawnComboBox Panel
  RadioBox RadioButton ScrollBar ScrolledWindow SearchCtrl Simplebook Slider SpinButton SpinCtrl SpinCtrlDouble
  SplitterWindow StaticBitmap StaticBox StaticLine StaticText StatusBar TextCtrl TimePickerCtrl ToggleButton ToolBar
  Toolbook TreeCtrl Treebook`);
export const topLevelClasses = names('Dialog Frame MDIParentFrame PropertySheetDialog Wizard');
export const sizerClasses = names(
  'BoxSizer FlexGridSizer GridBagSizer GridSizer StaticBoxSizer StdDialogButtonSizer WrapSizer',
);
/** These stand only inside certain others. */
export const innerClasses = names('MDIChildFrame WizardPage WizardPageSimple');
export const classesWithoutModule = [
  ...names('DataViewCtrl DataViewListCtrl DataViewTreeCtrl Grid HtmlWindow SimpleHtmlListBox'),
  'unknown',
];
export const otherClasses = [
  ...names('Bitmap Icon Menu MenuBar MenuItem'),
  ...`break button choicebookpage listbookpage listcol listitem notebookpage ownerdrawnitem panewindow propertysheetpage
    separator simplebookpage sizeritem space spacer tool toolbookpage treebookpage`.split(/\s+/),
];
