// A sound player. Its MediaCtrl is never shown.
import { basename } from 'node:path';
import * as wx from 'wxts';
import { formatTime } from '../../player/time.js';

export class AudioPlayer extends wx.Frame {
  readonly panel = new wx.Panel(this);
  readonly media = new wx.media.MediaCtrl(this.panel);
  readonly track = new wx.StaticText(this.panel, { style: wx.ST_ELLIPSIZE_MIDDLE });
  readonly progress = new wx.Gauge(this.panel, { range: 1000 });
  readonly open = new wx.Button(this.panel, { label: '&Open…' });
  readonly play = new wx.Button(this.panel, { label: '&Play' });
  readonly eject = new wx.Button(this.panel, { label: '&Eject' });
  readonly time = new wx.StaticText(this.panel);
  readonly #timer = new wx.Timer(this);

  constructor() {
    super(null, { title: 'Audio Player' });
    this.media.Hide();

    const row = new wx.BoxSizer(wx.HORIZONTAL);
    for (const button of [this.open, this.play, this.eject]) row.Add(button, 0, wx.RIGHT, 6);
    row.AddStretchSpacer();
    row.Add(this.time, 0, wx.ALIGN_CENTER_VERTICAL);
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.Add(this.track, 0, wx.EXPAND | wx.ALL, 12);
    column.Add(this.progress, 0, wx.EXPAND | wx.LEFT | wx.RIGHT, 12);
    column.Add(row, 0, wx.EXPAND | wx.ALL, 12);
    this.panel.SetSizer(column);

    this.open.Bind(wx.EVT_BUTTON, () => this.#chooseFile());
    this.play.Bind(wx.EVT_BUTTON, () => (this.#isPlaying() ? this.media.Pause() : this.media.Play()));
    this.eject.Bind(wx.EVT_BUTTON, () => this.Eject());
    this.Bind(wx.EVT_TIMER, this.#update, this.#timer);
    this.Bind(wx.media.EVT_MEDIA_STATECHANGED, this.#update);
    this.Bind(wx.media.EVT_MEDIA_ERROR, (event) => this.#announce(event.GetError()?.message ?? ''));
    this.Eject();
    this.SetClientSize(this.FromDIP(460), column.GetMinSize().height);
  }

  Open(path: string): void {
    if (!this.media.Load(path)) return; // EVT_MEDIA_ERROR says why.
    this.media.Play();
    this.#announce(basename(path));
  }

  /** Loading an empty name closes the file, so that its disk can be unmounted. */
  Eject(): void {
    this.media.Load('');
    this.#announce('No file');
  }

  async #chooseFile(): Promise<void> {
    const wildcard = 'Sound|*.flac;*.m4a;*.mp3;*.oga;*.ogg;*.opus;*.wav|All files|*';
    using dialog = new wx.FileDialog(this, { wildcard, style: wx.FD_OPEN | wx.FD_FILE_MUST_EXIST });
    if ((await dialog.ShowModalAsync()) === wx.ID_OK) this.Open(dialog.GetPath());
  }

  #isPlaying(): boolean {
    return this.media.GetState() === wx.media.MEDIASTATE_PLAYING;
  }

  #announce(text: string): void {
    this.track.SetLabelText(text);
    this.#update();
  }

  #update(): void {
    const [position, length] = [this.media.Tell(), this.media.Length()];
    for (const button of [this.play, this.eject]) button.Enable(length >= 0);
    this.play.SetLabel(this.#isPlaying() ? '&Pause' : '&Play');
    this.progress.SetValue(length > 0 ? 1000 * Math.min(position / length, 1) : 0);
    this.time.SetLabel(`${formatTime(position)} / ${formatTime(length)}`);
    this.panel.Layout();
    if (this.#isPlaying()) this.#timer.StartOnce(200);
  }
}
