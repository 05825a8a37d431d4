/** The bar that ShowPlayerControls puts under the picture. It works the control as any program would. */
import * as wx from '../core/index.js';
import type { MediaCtrl as NativeMediaCtrl } from '../../generated/ts/media/media_ctrl.js';
import {
  MEDIACTRLPLAYERCONTROLS_STEP,
  MEDIACTRLPLAYERCONTROLS_VOLUME,
  MEDIASTATE_PLAYING,
} from '../../generated/ts/media/media_events.js';
import { jumpToClicks } from './control-bar-clicks.js';
import { iconOf, type IconName } from './control-bar-icons.js';

const skipMilliseconds = 10_000;
const tickMilliseconds = 100;
const largestSliderValue = 2 ** 31 - 1;

/** m:ss, or h:mm:ss if the media is that long. */
function clockText(milliseconds: number, length: number): string {
  const seconds = Math.floor(Math.max(0, milliseconds) / 1000);
  const minutes = Math.floor(seconds / 60);
  const pad = (part: number): string => String(part % 60).padStart(2, '0');
  const hasHours = Math.max(milliseconds, length) >= 3_600_000;
  return `${hasHours ? `${Math.floor(minutes / 60)}:${pad(minutes)}` : minutes}:${pad(seconds)}`;
}

class IconButton extends wx.Button {
  #icon: IconName;
  #drawn = '';

  constructor(parent: wx.Window, icon: IconName, title: string) {
    super(parent, { style: wx.BU_EXACTFIT | wx.BU_NOTEXT | wx.BORDER_NONE });
    this.#icon = icon;
    this.setIconAndTitle(icon, title);
    this.SetMinSize(this.FromDIP([32, 28]));
  }

  setIconAndTitle(icon: IconName, title: string): void {
    this.#icon = icon;
    if (this.GetName() === title) return;
    this.SetName(title);
    this.SetToolTip(title);
  }

  draw(rgb: string): void {
    if (this.#drawn === this.#icon + rgb) return;
    this.#drawn = this.#icon + rgb;
    this.SetBitmap(iconOf(this.#icon, rgb));
  }
}

type Player = NativeMediaCtrl & { IsMuted(): boolean; SetMuted(muted: boolean): boolean };

/** What the bar needs to know that the control does not tell. */
export interface BarOptions {
  readonly ctrl: Player;
  readonly hasVolume: boolean;
  readonly hasMute: boolean;
  frameDuration(): number;
}

export class ControlBar extends wx.Panel {
  readonly #options: BarOptions;
  readonly #ctrl: Player;
  readonly #buttons: IconButton[] = [];
  readonly #seekButtons: IconButton[] = [];
  readonly #play: IconButton;
  readonly #position: wx.Slider;
  readonly #time: wx.StaticText;
  readonly #sound: { readonly mute: IconButton; readonly level: wx.Slider } | undefined;
  /** Its ticks bring idle time, in which the bar catches up. */
  readonly #ticker = new wx.Timer(this);
  #isDragging = false;
  #volumeBeforeMute = 1;
  #length = NaN;
  #iconColour = '';

  constructor(options: BarOptions, flags: number) {
    super(options.ctrl, { name: 'Player controls' });
    this.#options = options;
    this.#ctrl = options.ctrl;
    // The program must not take the bar's clicks for those of its own controls.
    this.SetExtraStyle(wx.WS_EX_BLOCK_EVENTS | wx.WS_EX_PROCESS_IDLE);
    this.SetLayoutDirection(wx.Layout_LeftToRight);

    // Tab visits the parts in the order of their making.
    const hasSteps = (flags & MEDIACTRLPLAYERCONTROLS_STEP) !== 0;
    const transport = new wx.BoxSizer(wx.HORIZONTAL);
    const timeline = new wx.BoxSizer(wx.HORIZONTAL);
    if (hasSteps) this.#addSeekButtons(transport, -1);
    this.#play = this.#addButton(transport, 'play', 'Play', () => {
      if (this.#ctrl.GetState() === MEDIASTATE_PLAYING) this.#ctrl.Pause();
      else this.#ctrl.Play();
    });
    if (hasSteps) this.#addSeekButtons(transport, 1);
    this.#position = this.#addSlider(timeline, 'Position', 1, (value) => this.#ctrl.Seek(value));
    this.#position.Bind(wx.EVT_SCROLL, (event) => {
      this.#isDragging = event.GetEventType() === wx.wxEVT_SCROLL_THUMBTRACK;
    });
    this.#time = new wx.StaticText(this, { name: 'Time', style: wx.ST_NO_AUTORESIZE | wx.ALIGN_RIGHT });
    timeline.Add(this.#time, 0, wx.ALIGN_CENTER_VERTICAL | wx.RIGHT, this.FromDIP(8));

    // With its five buttons, a single row would be wider than a small video.
    const rows = new wx.BoxSizer(wx.VERTICAL);
    if (hasSteps) {
      rows.Add(timeline, 0, wx.EXPAND);
      transport.AddStretchSpacer();
    } else {
      transport.Add(timeline, 1, wx.ALIGN_CENTER_VERTICAL);
    }
    rows.Add(transport, 0, wx.EXPAND | wx.ALL, this.FromDIP(2));
    if (flags & MEDIACTRLPLAYERCONTROLS_VOLUME) this.#sound = this.#addSound(transport);
    this.SetSizer(rows);

    // Seeks and volume changes have no event, but idle time follows every call that makes one.
    this.Bind(wx.EVT_IDLE, () => {
      this.#whileAlive(() => {
        this.#update();
      });
    });
    this.Bind(wx.EVT_TIMER, () => undefined);
    this.#showLength(-1);
    this.#followTheme();
  }

  /** A backend may destroy the control, and the bar with it, inside any call. */
  #whileAlive(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (wx.IsAlive(this) || !(error instanceof wx.DeadObjectError)) throw error;
    }
  }

  #addButton(row: wx.Sizer, icon: IconName, title: string, action: () => unknown): IconButton {
    const button = new IconButton(this, icon, title);
    button.Bind(wx.EVT_BUTTON, () => {
      this.#whileAlive(action);
    });
    row.Add(button, 0, wx.ALIGN_CENTER_VERTICAL);
    this.#buttons.push(button);
    return button;
  }

  #addSlider(row: wx.Sizer, name: string, proportion: number, action: (value: number) => unknown): wx.Slider {
    const slider = new wx.Slider(this, { name, size: [this.FromDIP(84), -1] });
    slider.SetToolTip(name);
    jumpToClicks(slider);
    slider.Bind(wx.EVT_SLIDER, (event) => action(event.GetInt()));
    row.Add(slider, proportion, wx.ALIGN_CENTER_VERTICAL);
    return slider;
  }

  #addSeekButtons(row: wx.Sizer, direction: 1 | -1): void {
    const skip = (): unknown => this.#ctrl.Seek(direction * skipMilliseconds, wx.FromCurrent);
    const step = (): unknown => this.#step(direction);
    const buttons: [IconName, string, () => unknown][] =
      direction < 0
        ? [
            ['skipBack', 'Skip back', skip],
            ['stepBack', 'Previous frame', step],
          ]
        : [
            ['stepForward', 'Next frame', step],
            ['skipForward', 'Skip forward', skip],
          ];
    for (const button of buttons) this.#seekButtons.push(this.#addButton(row, ...button));
  }

  #addSound(row: wx.Sizer): { mute: IconButton; level: wx.Slider } {
    const mute = this.#addButton(row, 'sound', 'Mute', () => {
      this.#toggleSound();
    });
    const level = this.#addSlider(row, 'Volume', 0, (percent) => {
      this.#whileAlive(() => {
        if (this.#ctrl.SetVolume(percent / 100) && percent > 0 && this.#ctrl.IsMuted()) this.#ctrl.SetMuted(false);
      });
    });
    level.SetLineSize(5);
    return { mute, level };
  }

  /** A backend that has no volume says 0, and is heard all the same. */
  #isTurnedDown(): boolean {
    return this.#options.hasVolume && this.#length >= 0 && Math.round(this.#ctrl.GetVolume() * 100) === 0;
  }

  #toggleSound(): void {
    const ctrl = this.#ctrl;
    const [isMuted, isTurnedDown] = [ctrl.IsMuted(), this.#isTurnedDown()];
    if (isMuted) ctrl.SetMuted(false);
    if (isTurnedDown) ctrl.SetVolume(this.#volumeBeforeMute);
    if (isMuted || isTurnedDown || ctrl.SetMuted(true)) return;
    // The backend has no mute of its own.
    this.#volumeBeforeMute = ctrl.GetVolume();
    ctrl.SetVolume(0);
  }

  #step(direction: number): number {
    if (this.#ctrl.GetState() === MEDIASTATE_PLAYING) this.#ctrl.Pause();
    const duration = this.#options.frameDuration();
    // Positions are whole milliseconds, so that of a frame's start may fall just short of it.
    const frame = Math.floor((this.#ctrl.Tell() + 1) / duration);
    return this.#ctrl.Seek(Math.ceil((frame + direction) * duration));
  }

  #update(): void {
    const ctrl = this.#ctrl;
    const [length, position, isPlaying] = [ctrl.Length(), ctrl.Tell(), ctrl.GetState() === MEDIASTATE_PLAYING];
    if (length !== this.#length) this.#showLength(length);
    if (!isPlaying) this.#ticker.Stop();
    else if (!this.#ticker.IsRunning()) this.#ticker.Start(tickMilliseconds);

    this.#play.setIconAndTitle(isPlaying ? 'pause' : 'play', isPlaying ? 'Pause' : 'Play');
    const thumb = Math.max(0, Math.min(position, length, largestSliderValue));
    if (!this.#isDragging && this.#position.GetValue() !== thumb) this.#position.SetValue(thumb);
    const text = this.#timeText(position);
    if (this.#time.GetLabel() !== text) this.#time.SetLabel(text);
    if (this.#sound !== undefined) {
      const percent = length < 0 ? 100 : Math.round(ctrl.GetVolume() * 100);
      const isSilent = ctrl.IsMuted() || this.#isTurnedDown();
      this.#sound.mute.setIconAndTitle(isSilent ? 'muted' : 'sound', isSilent ? 'Unmute' : 'Mute');
      if (this.#sound.level.GetValue() !== percent) this.#sound.level.SetValue(percent);
    }
    this.#followTheme();
  }

  #timeText(position: number): string {
    const elapsed = clockText(position, this.#length);
    return this.#length === 0 ? elapsed : `${elapsed} / ${clockText(this.#length, this.#length)}`;
  }

  /** -1 with nothing loaded, and 0 for a stream of unknown length. */
  #showLength(length: number): void {
    this.#length = length;
    this.#play.Enable(length >= 0);
    for (const part of [this.#position, ...this.#seekButtons]) part.Enable(length > 0);
    const { hasVolume, hasMute } = this.#options;
    this.#sound?.level.Enable(length >= 0 && hasVolume);
    this.#sound?.mute.Enable(length >= 0 && (hasVolume || hasMute));

    const range = Math.min(Math.max(length, 1), largestSliderValue);
    this.#position.SetRange(0, range);
    this.#position.SetLineSize(Math.ceil(Math.min(range / 20, 5000)));
    this.#position.SetPageSize(Math.ceil(range / 10));
    // Room for the longest text, so that the slider stays still as the digits change.
    const longest = this.#timeText(length === 0 ? 3_600_000 : length);
    this.#time.SetMinSize([this.#time.GetTextExtent(longest.replace(/\d/g, '0')).width + 2, -1]);
    this.Layout();
  }

  #followTheme(): void {
    const text = wx.SystemSettings.GetColour(wx.SYS_COLOUR_BTNTEXT);
    const iconColour = [...text].slice(0, 3).join();
    for (const button of this.#buttons) button.draw(iconColour);
    if (iconColour === this.#iconColour) return;
    this.#iconColour = iconColour;
    // Programs like to make a video's surroundings black.
    this.SetOwnBackgroundColour(wx.SystemSettings.GetColour(wx.SYS_COLOUR_BTNFACE));
    this.#time.SetForegroundColour(text);
  }
}
