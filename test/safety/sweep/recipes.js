// What the sweep cannot work out from signatures alone.
import * as wx from 'wxts';
import { object as xrcObject, resourceOf } from '../../support/xrc.js';
import { lent } from './lenders.js';

const bitmap = () => new wx.Bitmap(16, 16);
const loadable = ['Bitmap', 'Dialog', 'Frame', 'Icon', 'Menu', 'MenuBar', 'Panel', 'ToolBar'];

class Page extends wx.Printout {
  OnPrintPage() {
    return true;
  }
}

class PassingHook extends wx.ModalDialogHook {
  Enter() {
    return wx.ID_NONE;
  }
}

class PassingFilter extends wx.EventFilter {
  FilterEvent() {
    return wx.EventFilter.Event_Skip;
  }
}

function preview(specimens) {
  const frame = specimens.make('PreviewFrame');
  frame.InitializeWithModality(wx.PreviewFrame_NonModal);
  return frame;
}

/** How to make a useful object of the classes whose first constructor gives a poor one. */
export const recipes = {
  Window: ({ frame }) => new wx.Window(frame),
  Object: () => new wx.EvtHandler(),
  PyApp: () => wx.GetApp(),
  AppConsole: () => wx.GetApp(),
  Event: () => new wx.CommandEvent(wx.wxEVT_BUTTON),
  Sizer: () => new wx.BoxSizer(),
  Bitmap: bitmap,
  BitmapBundle: () => new wx.BitmapBundle(bitmap()),
  Image: () => new wx.Image(16, 16),
  Icon: () => new wx.Icon(bitmap()),
  Font: () => new wx.Font(new wx.FontInfo(10)),
  Pen: () => new wx.Pen('red'),
  Brush: () => new wx.Brush('red'),
  DC: () => new wx.MemoryDC(bitmap()),
  MemoryDC: () => new wx.MemoryDC(bitmap()),
  GraphicsContext: (specimens) => wx.GraphicsContext.Create(specimens.make('MemoryDC')),
  PostScriptDC: () => new wx.PostScriptDC(Object.assign(new wx.PrintData(), { Filename: 'x.ps' })),
  PrinterDC: () => lent.PrinterDC,
  BrushList: () => wx.TheBrushList,
  AlphaPixelData: () => new wx.AlphaPixelData(new wx.Bitmap(16, 16, 32)),
  Printout: () => new Page(),
  PreviewControlBar: (specimens) => preview(specimens).GetControlBar(),
  PreviewCanvas: (specimens) => preview(specimens).GetControlBar().PrintPreview.Canvas,
  FileDialogCustomize: () => lent.FileDialogCustomize,
  MediaCtrl: ({ frame }) => new wx.media.MediaCtrl(frame),
  // Left as they are, these two would swallow the dialogs and events of all later jobs.
  ModalDialogHook: () => new PassingHook(),
  EventFilter: () => new PassingFilter(),
  ContextHelp: () => new wx.ContextHelp(null, false),
  AppTraits: () => wx.GetApp().Traits,
  MimeTypesManager: () => wx.TheMimeTypesManager,
  DateTime: () => wx.DateTime.Now(),
  ListCtrl: ({ frame }) => new wx.ListCtrl(frame, { style: wx.LC_REPORT }),
  MenuItem: (specimens) => specimens.make('Menu').Append(1, 'x'),
  SizerItem: (specimens) => specimens.make('Sizer').Add(specimens.make('Window')),
  TreeItemId: (specimens) => specimens.make('TreeCtrl').AddRoot('x'),
  ToolBarToolBase: (specimens) => specimens.make('ToolBar').AddTool(1, 'x', bitmap()),
  XmlDocument: () => new wx.xml.XmlDocument(Buffer.from('<resource x="x"><x x="x" y="y">x</x><y/></resource>')),
  XmlResource: () => resourceOf(...loadable.map((name) => xrcObject(`wx${name}`, { name: 'x' }))),
  XmlResourceHandler: () => lent.XmlResourceHandler,
};

/** Gives a container something to hold, and returns the objects that belong to it, by class. */
export function fill(object, specimens) {
  const child = () => new wx.Window(object);
  if (object instanceof wx.Sizer) {
    const [Window, Sizer] = [specimens.make('Window'), new wx.BoxSizer()];
    const place = (row) => (object instanceof wx.GridBagSizer ? [[row, 0]] : []);
    const SizerItem = object.Add(Window, ...place(0));
    object.Add(Sizer, ...place(1));
    specimens.frame.SetSizer(object);
    return { SizerItem };
  }
  if (object instanceof wx.xml.XmlNode) {
    const XmlNode = specimens.make('XmlDocument').DetachRoot();
    object.AddChild(XmlNode);
    object.AddAttribute('x', 'x');
    return { XmlNode, XmlAttribute: object.Attributes };
  }
  if (object instanceof wx.Menu) return { MenuItem: object.AppendCheckItem(1, 'x') };
  if (object instanceof wx.MenuBar) {
    object.Append(specimens.subject('Menu'), 'x');
    specimens.frame.SetMenuBar(object);
  } else if (object.AddRoot) {
    return { TreeItemId: object.AppendItem(object.AddRoot('x'), 'x') };
  } else if (object.AddTool) {
    return { ToolBarToolBase: object.AddTool(1, 'x', bitmap()) };
  } else if (object.InsertColumn && object.InsertItem) {
    object.InsertColumn(0, 'x');
    object.InsertItem(0, 'x');
  } else if (object.AddPage) {
    object.AddPage(child(), 'x');
  } else if (object.SplitVertically) {
    object.SplitVertically(child(), child());
  } else if (object.Append && object.GetCount) {
    object.Append('x');
  } else if (object instanceof wx.HeaderCtrlSimple) {
    for (const title of ['x', 'y']) object.AppendColumn(new wx.HeaderColumnSimple(title));
  } else if (object.AppendText) {
    object.AppendText('x\ny');
  } else if (object.GetImageCount) {
    object.Add(bitmap());
  }
  return {};
}

const outwardCalls = [
  /\b(Launch\w+|Exit|DoDragDrop|(Begin)?ContextHelp|Text|ShowModal|ShowWindowModal|PopupMenu|ShowColumnsMenu|ShowCustomizeDialog|GetPopupMenuSelectionFromUser|Print|PrintDialog|Setup)$/,
  /^(GenericAboutBox|Printer\.ReportError|NotificationMessage\.Show|Sound\.Play(Sound)?|MediaCtrl\.LoadURI\w*)$/,
  // These would change what every later call does.
  /^(DisableAsserts|PyApp\.SetAssertMode)$/,
  // These ask the user by default.
  /^FontMapper\.(CharsetToEncoding|GetAltForEncoding)$/,
  // wx runs uname for these.
  /^((Get|Check)OsVersion|GetOsDescription|Get(Native)?CpuArchitectureName)$/,
];

/**
 * Whether `Function` or `Class.Method` waits for the user, reaches outside the process or ends it, as it is meant to.
 * Such a one gets only the calls that must be refused; so does every function that has an …Async twin.
 */
export const isOutward = (title) => outwardCalls.some((pattern) => pattern.test(title));

/** Merely making one of these runs other programs. */
export const outwardClasses = ['PlatformInformation'];
