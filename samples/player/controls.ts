// The buttons and sliders under the picture. They show what they are told; the frame gives them their meaning.
import * as wx from 'wxts';
import { icon, type IconName } from './icons.js';
import { formatTime } from './time.js';

const rates = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 4];

class IconButton extends wx.BitmapButton {
  constructor(parent: wx.Window, name: IconName, tip: string) {
    super(parent, { bitmap: icon(name), style: wx.BORDER_NONE, name });
    this.SetMinSize([this.FromDIP(36), this.FromDIP(34)]);
    this.SetToolTip(tip);
  }

  ShowIcon(name: IconName): void {
    if (name === this.GetName()) return;
    this.SetName(name);
    this.SetBitmap(icon(name));
  }
}

export class Controls extends wx.Panel {
  readonly position = new wx.Slider(this);
  readonly open = new IconButton(this, 'open', 'Open a file (Ctrl+O)');
  readonly play = new IconButton(this, 'play', 'Play or pause (Space)');
  readonly stop = new IconButton(this, 'stop', 'Stop (S)');
  readonly time = new wx.StaticText(this);
  readonly rate = new wx.Choice(this, { choices: rates.map((rate) => `${rate}×`) });
  readonly mute = new IconButton(this, 'sound', 'Mute (M)');
  readonly volume = new wx.Slider(this, { value: 100, size: [120, -1] });
  #isDragging = false;

  constructor(parent: wx.Window) {
    super(parent);
    this.rate.SetToolTip('Speed ([ and ])');
    this.volume.SetToolTip('Volume (Up and Down)');
    this.ShowRate(1);
    this.position.Bind(wx.EVT_SCROLL_THUMBTRACK, () => (this.#isDragging = true));
    this.position.Bind(wx.EVT_SCROLL_THUMBRELEASE, () => (this.#isDragging = false));

    const row = new wx.BoxSizer(wx.HORIZONTAL);
    for (const button of [this.open, this.play, this.stop]) row.Add(button, 0, wx.ALIGN_CENTER_VERTICAL);
    row.Add(this.time, 1, wx.ALIGN_CENTER_VERTICAL | wx.LEFT, 12);
    row.Add(this.rate, 0, wx.ALIGN_CENTER_VERTICAL | wx.RIGHT, 12);
    for (const control of [this.mute, this.volume]) row.Add(control, 0, wx.ALIGN_CENTER_VERTICAL);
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
  ShowProgress(position: number, length: number): void {
    for (const button of [this.play, this.stop]) button.Enable(length >= 0);
    this.position.Enable(length > 0);
    if (length > 0 && length !== this.position.GetMax()) this.position.SetRange(0, length);
    if (!this.#isDragging) this.position.SetValue(length > 0 ? position : 0);
    const time = length > 0 ? `${formatTime(position)} / ${formatTime(length)}` : formatTime(position);
    if (time === this.time.GetLabel()) return;
    this.time.SetLabel(time);
    this.Layout();
  }
}
