// The playlist as rows, which can be dragged into another order.
import * as wx from 'wxts';
import { icon } from './icons.js';
import type { Entry, Playlist } from './playlist.js';
import { fitted } from './text.js';
import { formatTime } from './time.js';

export interface EntryActions {
  play(entry: Entry): void;
  remove(entry: Entry): void;
}

const warningColour = new wx.Colour(224, 96, 32);

export class PlaylistView extends wx.VListBox {
  readonly #playlist: Playlist;
  readonly #actions: EntryActions;
  readonly #rowHeight = this.GetCharHeight() + this.FromDIP(14);
  /** `from` is the pointer's height on the screen, until it has left there. */
  #drag: { entry: Entry; from?: number } | undefined;
  #shownAsCurrent: Entry | undefined;

  constructor(parent: wx.Window, playlist: Playlist, actions: EntryActions) {
    super(parent, { style: wx.BORDER_NONE });
    this.#playlist = playlist;
    this.#actions = actions;
    this.Bind(wx.EVT_LISTBOX_DCLICK, () => this.selected && actions.play(this.selected));
    this.Bind(wx.EVT_CHAR_HOOK, this.#onKey);
    this.Bind(wx.EVT_MOTION, this.#onMotion);
    this.Bind(wx.EVT_LEFT_DOWN, (event) => {
      event.Skip();
      const entry = playlist.entries[this.RowAt(event.GetY())];
      this.#drag = entry && { entry, from: this.ClientToScreen(event.GetPosition()).y };
    });
    this.Bind(wx.EVT_LEFT_UP, (event) => {
      this.#dragTo(event);
      this.#drag = undefined;
    });
  }

  get selected(): Entry | undefined {
    return this.#playlist.entries[this.GetSelection()];
  }

  /** It may lie beyond either end of the list. */
  RowAt(y: number): number {
    return this.GetVisibleRowsBegin() + Math.floor(y / this.#rowHeight);
  }

  ShowEntries(): void {
    const { entries, current } = this.#playlist;
    if (entries.length !== this.GetItemCount()) {
      const [top, selection] = [this.GetVisibleRowsBegin(), Math.min(this.GetSelection(), entries.length - 1)];
      this.SetItemCount(entries.length);
      this.ScrollToRow(top);
      this.SetSelection(selection);
    }
    const row = current === undefined || current === this.#shownAsCurrent ? -1 : entries.indexOf(current);
    if (row >= 0 && !this.IsRowVisible(row)) this.ScrollToRow(row);
    this.#shownAsCurrent = current;
    this.Refresh();
  }

  override OnMeasureItem(): number {
    return this.#rowHeight;
  }

  override OnDrawItem(dc: wx.DC, { x, y, width, height }: wx.Rect, row: number): void {
    const entry = this.#playlist.entries[row];
    if (entry === undefined) return;
    const isCurrent = entry === this.#playlist.current;
    const colourOf = (usual: wx.SystemColour): wx.Colour =>
      wx.SystemSettings.GetColour(this.IsSelected(row) ? wx.SYS_COLOUR_LISTBOXHIGHLIGHTTEXT : usual);
    const [plain, faint] = [colourOf(wx.SYS_COLOUR_LISTBOXTEXT), colourOf(wx.SYS_COLOUR_GRAYTEXT)];
    const [margin, indent, iconSide] = [this.FromDIP(10), this.FromDIP(32), this.FromDIP(14)];
    const top = y + ((height - this.GetCharHeight()) >> 1);

    const hasWarning = (entry.error ?? entry.doubt) !== undefined;
    if (hasWarning || isCurrent) {
      const mark = hasWarning ? icon('warning', 14, warningColour) : icon('play', 14, plain);
      dc.DrawBitmap(mark.GetBitmapFor(this), x + margin, y + ((height - iconSide) >> 1), true);
    }
    dc.SetFont(this.GetFont());
    dc.SetTextForeground(faint);
    const length = (entry.length ?? 0) > 0 ? formatTime(entry.length ?? 0) : '';
    const lengthLeft = width - margin - dc.GetTextExtent(length).width;
    dc.DrawText(length, x + lengthLeft, top);
    if (isCurrent) dc.SetFont(this.GetFont().Bold());
    if (entry.error === undefined) dc.SetTextForeground(plain);
    dc.DrawText(fitted(dc, entry.title, lengthLeft - indent - margin), x + indent, top);
  }

  #nearestRow(row: number): number {
    return Math.min(Math.max(row, 0), this.GetItemCount() - 1);
  }

  #move(entry: Entry, row: number): void {
    const { entries } = this.#playlist;
    const index = this.#nearestRow(row);
    if (entries[index] === entry || !entries.includes(entry)) return;
    this.#playlist.Move(entry, index);
    this.SetSelection(index);
  }

  /** The rows may move under a pointer that is only clicking. */
  #dragTo(event: wx.MouseEvent): void {
    if (this.#drag === undefined) return;
    const { entry, from = Infinity } = this.#drag;
    if (Math.abs(this.ClientToScreen(event.GetPosition()).y - from) < this.FromDIP(4)) return;
    this.#drag = { entry };
    this.#move(entry, this.RowAt(event.GetY()));
  }

  #onMotion(event: wx.MouseEvent): void {
    if (event.LeftIsDown()) this.#dragTo(event);
    const entry = event.LeftIsDown() ? undefined : this.#playlist.entries[this.RowAt(event.GetY())];
    const tip = entry?.error ?? entry?.doubt ?? entry?.title ?? '';
    if (tip !== this.GetToolTipText()) this.SetToolTip(tip);
  }

  /** Keys that are skipped go on to the player's shortcuts. */
  #onKey(event: wx.KeyEvent): void {
    const [key, entry] = [event.GetKeyCode(), this.selected];
    const step = key === wx.WXK_UP ? -1 : key === wx.WXK_DOWN ? 1 : 0;
    if (entry && step !== 0 && event.AltDown()) this.#move(entry, this.GetSelection() + step);
    else if (step !== 0) this.SetSelection(this.#nearestRow(this.GetSelection() + step));
    else if (entry && key === wx.WXK_RETURN) this.#actions.play(entry);
    else if (entry && key === wx.WXK_DELETE) this.#actions.remove(entry);
    else event.Skip();
  }
}
