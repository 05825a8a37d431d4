// The buttons and sliders under the picture. They show what they are told; the frame gives them their meaning.
import * as wx from 'wxts';
import { IconButton } from './icons.js';
import { jumpToClicks } from './slider-clicks.js';
import { formatTime } from './time.js';

const rates = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 4];

export class Controls extends wx.Panel {
  readonly position = new wx.Slider(this);
  readonly open = new IconButton(this, 'open', 'Open a file (Ctrl+O)');
  readonly previous = new IconButton(this, 'previous', 'Previous (P)');
  readonly play = new IconButton(this, 'play', 'Play or pause (Space)');
  readonly stop = new IconButton(this, 'stop', 'Stop (S)');
  readonly next = new IconButton(this, 'next', 'Next (N)');
  readonly time = new wx.StaticText(this);
  readonly #spinner = new wx.ActivityIndicator(this, { size: this.FromDIP(new wx.Size(16, 16)) });
  readonly status = new wx.StaticText(this, { style: wx.ST_ELLIPSIZE_END });
  readonly rate = new wx.Choice(this, { choices: rates.map((rate) => `${rate}×`) });
  readonly mute = new IconButton(this, 'sound', 'Mute (M)');
  readonly volume = new wx.Slider(this, { value: 100, size: [100, -1] });
  readonly loop = new IconButton(this, 'loop', 'Loop this entry (R)');
  readonly playlist = new IconButton(this, 'list', 'Show the playlist (Ctrl+L)');
  #isDragging = false;

  constructor(parent: wx.Window) {
    super(parent);
    this.rate.SetToolTip('Speed ([ and ])');
    this.volume.SetToolTip('Volume (Up and Down)');
    this.ShowRate(1);
    this.#spinner.Hide();
    [this.position, this.volume].forEach(jumpToClicks);
    this.position.Bind(wx.EVT_SCROLL_THUMBTRACK, () => (this.#isDragging = true));
    this.position.Bind(wx.EVT_SCROLL_THUMBRELEASE, () => (this.#isDragging = false));

    const row = new wx.BoxSizer(wx.HORIZONTAL);
    for (const button of [this.open, this.previous, this.play, this.stop, this.next])
      row.Add(button, 0, wx.ALIGN_CENTER_VERTICAL);
    row.Add(this.time, 0, wx.ALIGN_CENTER_VERTICAL | wx.LEFT | wx.RIGHT, 12);
    row.Add(this.#spinner, 0, wx.ALIGN_CENTER_VERTICAL | wx.RIGHT, 6);
    row.Add(this.status, 1, wx.ALIGN_CENTER_VERTICAL);
    row.Add(this.rate, 0, wx.ALIGN_CENTER_VERTICAL | wx.RIGHT, 12);
    for (const control of [this.mute, this.volume, this.loop, this.playlist])
      row.Add(control, 0, wx.ALIGN_CENTER_VERTICAL);
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.Add(this.position, 0, wx.EXPAND | wx.LEFT | wx.RIGHT, 4);
    column.Add(row, 0, wx.EXPAND | wx.LEFT | wx.RIGHT | wx.BOTTOM, 6);
    this.SetSizer(column);
  }

  /** The chosen rate, or the one that many steps from it. */
  GetRate(steps = 0): number {
    return rates[this.rate.GetSelection() + steps] ?? this.GetRate();
  }

  ShowRate(rate: number): void {
    this.rate.SetSelection(rates.indexOf(rates.includes(rate) ? rate : 1));
  }

  /** The length is -1 with nothing loaded, and 0 if it is unknown. */
  ShowProgress(position: number, length: number, isSeekable: boolean): void {
    this.stop.Enable(length >= 0);
    this.position.Enable(length > 0 && isSeekable);
    if (length > 0 && length !== this.position.GetMax()) this.position.SetRange(0, length);
    if (!this.#isDragging) this.position.SetValue(length > 0 ? position : 0);
    const time = length > 0 ? `${formatTime(position)} / ${formatTime(length)}` : formatTime(position);
    if (time === this.time.GetLabel()) return;
    this.time.SetLabel(time);
    this.Layout();
  }

  ShowStatus(text: string, isWaiting: boolean): void {
    if (text === this.status.GetLabelText()) return;
    this.status.SetLabelText(text);
    this.status.SetForegroundColour(isWaiting ? this.time.GetForegroundColour() : [208, 40, 48]);
    this.#spinner.Show(isWaiting);
    if (isWaiting) this.#spinner.Start();
    else this.#spinner.Stop();
    this.Layout();
  }
}
