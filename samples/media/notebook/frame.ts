// A notebook of players, each with a backend of its own.
import * as wx from 'wxts';
import { PlayerPage } from './page.js';

export class NotebookFrame extends wx.Frame {
  readonly book = new wx.Notebook(this);

  constructor() {
    super(null, { title: 'Players', size: [900, 520] });
    const backends = new wx.Menu();
    for (const name of wx.media.GetBackendNames()) {
      this.Bind(wx.EVT_MENU, () => this.NewPage(name), backends.Append(wx.ID_ANY, name));
    }
    const menu = new wx.Menu();
    this.Bind(wx.EVT_MENU, this.OnAddFiles, menu.Append(wx.ID_OPEN, 'Add &Files…\tCtrl+O'));
    this.Bind(wx.EVT_MENU, this.OnAddAddress, menu.Append(wx.ID_ANY, 'Add &Address…\tCtrl+L'));
    menu.AppendSeparator();
    this.Bind(wx.EVT_MENU, () => this.NewPage(), menu.Append(wx.ID_NEW, '&New Player\tCtrl+T'));
    menu.AppendSubMenu(backends, 'New Player with &Backend');
    this.Bind(wx.EVT_MENU, this.OnClosePage, menu.Append(wx.ID_CLOSE, '&Close Player\tCtrl+W'));
    const bar = new wx.MenuBar();
    bar.Append(menu, '&File');
    this.SetMenuBar(bar);
    this.NewPage();
  }

  get page(): PlayerPage {
    return this.book.GetCurrentPage() as PlayerPage;
  }

  NewPage(backend = ''): void {
    const page = new PlayerPage(this.book, backend);
    this.book.AddPage(page, page.media.GetBackendName(), true);
  }

  OnClosePage(): void {
    if (this.book.GetPageCount() === 1) this.Close();
    else this.book.DeletePage(this.book.GetSelection());
  }

  async OnAddFiles(): Promise<void> {
    const wildcard = 'All files|*|Playlists|*.m3u;*.m3u8';
    using dialog = new wx.FileDialog(this, { wildcard, style: wx.FD_OPEN | wx.FD_MULTIPLE });
    if ((await dialog.ShowModalAsync()) === wx.ID_OK) this.page.Add(...dialog.GetPaths());
  }

  async OnAddAddress(): Promise<void> {
    using dialog = new wx.TextEntryDialog(this, 'The address of a file or a stream:', 'Add Address');
    const address = (await dialog.ShowModalAsync()) === wx.ID_OK ? dialog.GetValue().trim() : '';
    if (address !== '') this.page.Add(address);
  }
}
