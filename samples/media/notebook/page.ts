// One player and its playlist.
import { basename } from 'node:path';
import * as wx from 'wxts';
import { isAddress, readPlaylist, summaryOfDoubts, type Track } from './m3u.js';

/** A question mark is for an entry whose reading is a guess. Selecting it tells why. */
const markOf = (track?: Track): string => (track?.doubt ? '?' : '');

export class PlayerPage extends wx.Panel {
  readonly list = new wx.ListCtrl(this, { size: [300, -1], style: wx.LC_REPORT | wx.LC_SINGLE_SEL });
  readonly previous = new wx.Button(this, { label: 'Previous' });
  readonly next = new wx.Button(this, { label: 'Next' });
  readonly loop = new wx.CheckBox(this, { label: 'Loop' });
  readonly message = new wx.StaticText(this, { style: wx.ST_ELLIPSIZE_MIDDLE });
  readonly media: wx.media.MediaCtrl;
  readonly tracks: Track[] = [];
  /** The index of the track that is loaded, or -1. */
  current = -1;

  constructor(parent: wx.Window, backend = '') {
    super(parent);
    this.media = new wx.media.MediaCtrl(this, { szBackend: backend, style: wx.media.MC_NO_AUTORESIZE });
    this.media.ShowPlayerControls();
    this.list.AppendColumn('', wx.LIST_FORMAT_CENTRE, 30);
    this.list.AppendColumn('Playlist', wx.LIST_FORMAT_LEFT, 260);

    const top = new wx.BoxSizer(wx.HORIZONTAL);
    top.Add(this.media, 1, wx.EXPAND);
    top.Add(this.list, 0, wx.EXPAND);
    const row = new wx.BoxSizer(wx.HORIZONTAL);
    row.Add(this.message, 1, wx.ALIGN_CENTER_VERTICAL);
    for (const control of [this.loop, this.previous, this.next]) {
      row.Add(control, 0, wx.ALIGN_CENTER_VERTICAL | wx.LEFT, 6);
    }
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.Add(top, 1, wx.EXPAND);
    column.Add(row, 0, wx.EXPAND | wx.ALL, 6);
    this.SetSizer(column);

    this.list.Bind(wx.EVT_LIST_ITEM_ACTIVATED, (event) => this.PlayTrack(event.GetIndex()));
    this.list.Bind(wx.EVT_LIST_ITEM_SELECTED, (event) => this.#say(this.tracks[event.GetIndex()]?.doubt ?? ''));
    this.previous.Bind(wx.EVT_BUTTON, () => this.PlayTrack(this.current - 1));
    this.next.Bind(wx.EVT_BUTTON, () => this.PlayTrack(this.current + 1));
    this.Bind(wx.media.EVT_MEDIA_LOADED, () => this.media.Play());
    this.Bind(wx.media.EVT_MEDIA_STOP, this.OnStop);
    this.Bind(wx.media.EVT_MEDIA_FINISHED, () => this.PlayTrack(this.current + 1));
    this.Bind(wx.media.EVT_MEDIA_ERROR, this.OnError);
  }

  /** Adds files, playlists and addresses. If the page is idle, it starts on the first of them. */
  Add(...sources: string[]): void {
    const first = this.tracks.length;
    for (const source of sources) {
      const isPlaylist = /\.m3u8?$/i.test(source) && !isAddress(source);
      try {
        const tracks: Track[] = isPlaylist ? readPlaylist(source) : [{ title: basename(source), source }];
        for (const track of tracks) {
          this.list.Append([markOf(track), track.title]);
          this.tracks.push(track);
        }
        const doubt = summaryOfDoubts(tracks);
        if (doubt) this.#say(doubt);
      } catch (error) {
        this.#say((error as Error).message);
      }
    }
    if (this.media.GetState() === wx.media.MEDIASTATE_STOPPED) this.PlayTrack(first);
  }

  /** Does nothing beyond the ends of the list. */
  PlayTrack(index: number): void {
    const source = this.tracks[index]?.source;
    if (source === undefined) return;
    if (this.current >= 0 && this.list.GetItemText(this.current) === '▶') {
      this.list.SetItemText(this.current, markOf(this.tracks[this.current]));
    }
    this.current = index;
    this.list.SetItemText(index, '▶');
    this.list.EnsureVisible(index);
    // EVT_MEDIA_LOADED or EVT_MEDIA_ERROR follows either call.
    if (isAddress(source)) this.media.LoadURI(source);
    else this.media.Load(source);
  }

  /** At the end of a track STOP comes first, while it still plays, and a veto keeps it from finishing. */
  OnStop(event: wx.media.MediaEvent): void {
    if (!this.loop.GetValue() || this.media.GetState() === wx.media.MEDIASTATE_STOPPED) return;
    if (this.media.Seek(0) === 0) event.Veto();
  }

  /** A track that cannot be loaded is marked and skipped. */
  OnError(event: wx.media.MediaEvent): void {
    this.#say([event.GetError()?.message, this.tracks[this.current]?.doubt].filter(Boolean).join(' '));
    if (this.media.Length() >= 0) return;
    this.list.SetItemText(this.current, '✗');
    this.PlayTrack(this.current + 1);
  }

  #say(text: string): void {
    this.message.SetLabelText(text);
    this.message.SetToolTip(text);
    this.Layout();
  }
}
