// The gallery's window: its bars, and a notebook of pages.
import * as wx from 'wxts';
import { basicsPage } from './basics-page.js';
import { libraryPage } from './library-page.js';
import { icon } from './page.js';
import { pickersPage } from './pickers-page.js';

const pages = { Basics: basicsPage, 'Lists and trees': libraryPage, Pickers: pickersPage };

export class GalleryFrame extends wx.Frame {
  readonly notice = new wx.InfoBar(this);
  readonly book = new wx.Notebook(this, { size: [780, -1] });

  constructor() {
    super(null, { title: 'wxts gallery' });
    this.AddBars();
    const report = (text: string): void => {
      this.SetStatusText(text);
    };
    for (const [title, makePage] of Object.entries(pages)) this.book.AddPage(makePage(this.book, report), title);

    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.Add(this.notice, 0, wx.EXPAND);
    sizer.Add(this.book, 1, wx.EXPAND);
    this.SetSizerAndFit(sizer);

    this.Bind(wx.EVT_MENU, this.OnTurnPage, { id: wx.ID_BACKWARD });
    this.Bind(wx.EVT_MENU, this.OnTurnPage, { id: wx.ID_FORWARD });
    this.Bind(wx.EVT_MENU, this.OnAbout, { id: wx.ID_ABOUT });
    this.Bind(wx.EVT_MENU, () => this.Close(), { id: wx.ID_EXIT });
  }

  AddBars(): void {
    const [file, view, help] = [new wx.Menu(), new wx.Menu(), new wx.Menu()];
    file.Append(wx.ID_EXIT);
    view.Append(wx.ID_BACKWARD, '&Previous Page\tCtrl+P');
    view.Append(wx.ID_FORWARD, '&Next Page\tCtrl+N');
    help.Append(wx.ID_ABOUT);
    const menus = new wx.MenuBar();
    menus.Append(file, '&File');
    menus.Append(view, '&View');
    menus.Append(help, '&Help');
    this.SetMenuBar(menus);

    const tools = this.CreateToolBar(wx.TB_HORZ_TEXT);
    tools.AddTool(wx.ID_BACKWARD, 'Previous', icon(wx.ART_GO_BACK, wx.ART_TOOLBAR));
    tools.AddTool(wx.ID_FORWARD, 'Next', icon(wx.ART_GO_FORWARD, wx.ART_TOOLBAR));
    tools.AddStretchableSpace();
    tools.AddTool(wx.ID_ABOUT, 'About', icon(wx.ART_INFORMATION, wx.ART_TOOLBAR));
    tools.Realize();

    this.CreateStatusBar().SetStatusText('Try a control');
  }

  OnTurnPage(event: wx.CommandEvent): void {
    this.book.AdvanceSelection(event.Id === wx.ID_FORWARD);
  }

  OnAbout(): void {
    this.notice.ShowMessage('These are native controls, made from TypeScript.');
  }
}
