// The shape that most wxPython media programs have, which ports line by line.
import * as wx from 'wxts';

export class MediaPanel extends wx.Panel {
  readonly media = new wx.media.MediaCtrl();
  readonly load = new wx.Button(this, -1, 'Load File');
  readonly play = new wx.Button(this, -1, 'Play');
  readonly pause = new wx.Button(this, -1, 'Pause');
  readonly stop = new wx.Button(this, -1, 'Stop');
  readonly slider = new wx.Slider(this, -1, 0, 0, 1);
  readonly facts = new wx.StaticText(this, { size: [160, -1], style: wx.ST_NO_AUTORESIZE });
  readonly timer = new wx.Timer(this);

  constructor(parent: wx.Window, backend = '') {
    super(parent);
    // Create is the second of two steps, and returns false where the constructor would throw.
    if (!this.media.Create(this, { style: wx.SIMPLE_BORDER, szBackend: backend })) {
      throw this.media.GetLastError() ?? new Error('the media control could not be created');
    }

    const sizer = new wx.GridBagSizer(5, 5);
    sizer.Add(this.media, [1, 1], [5, 1]);
    [this.load, this.play, this.pause, this.stop].forEach((button, row) => {
      sizer.Add(button, [row + 1, 3], [1, 1], wx.EXPAND);
    });
    sizer.Add(this.slider, [6, 1], [1, 1], wx.EXPAND);
    sizer.Add(this.facts, [1, 5], [4, 1], wx.EXPAND);
    this.slider.SetMinSize([200, -1]);
    this.SetSizer(sizer);

    this.play.Disable();
    this.Bind(wx.EVT_BUTTON, this.OnLoadFile, this.load);
    this.Bind(wx.EVT_BUTTON, () => this.media.Play(), this.play);
    this.Bind(wx.EVT_BUTTON, () => this.media.Pause(), this.pause);
    this.Bind(wx.EVT_BUTTON, () => this.media.Stop(), this.stop);
    this.Bind(wx.EVT_SLIDER, () => this.media.Seek(this.slider.GetValue()), this.slider);
    this.Bind(wx.media.EVT_MEDIA_LOADED, () => this.play.Enable());
    this.Bind(wx.EVT_TIMER, this.OnTimer);
    this.timer.Start(100);
  }

  OnLoadFile(): void {
    using dialog = new wx.FileDialog(this, { message: 'Choose a media file', style: wx.FD_OPEN });
    if (dialog.ShowModal() === wx.ID_OK) this.LoadFile(dialog.GetPath());
  }

  LoadFile(path: string): void {
    this.play.Disable();
    if (!this.media.Load(path)) {
      wx.MessageBox(this.media.GetLastError()?.message ?? path, 'Unable to load', wx.ICON_ERROR | wx.OK, this);
      return;
    }
    this.media.SetInitialSize();
    this.Layout();
    this.slider.SetRange(0, Math.max(this.media.Length(), 1));
    this.slider.SetPageSize(Math.ceil(this.slider.GetMax() / 10));
  }

  OnTimer(): void {
    const [length, position] = [this.media.Length(), this.media.Tell()];
    const [width, height] = this.media.GetBestSize();
    this.slider.SetValue(position);
    const facts = `Size: ${width} × ${height}\nLength: ${length} ms\nPosition: ${position} ms`;
    this.facts.SetLabel(length < 0 ? 'Nothing is loaded' : facts);
  }
}
