// The playlist's side of the window: a heading with buttons, over the rows.
import * as wx from 'wxts';
import { IconButton } from './icons.js';
import { type EntryActions, PlaylistView } from './playlist-view.js';
import type { Playlist } from './playlist.js';

export class PlaylistPane extends wx.Panel {
  readonly add = new IconButton(this, 'add', 'Add files (Ctrl+A)');
  readonly remove = new IconButton(this, 'remove', 'Remove the selected entry (Delete)');
  readonly list: PlaylistView;

  constructor(parent: wx.Window, playlist: Playlist, actions: EntryActions) {
    super(parent);
    const list = (this.list = new PlaylistView(this, playlist, actions));
    this.remove.Bind(wx.EVT_BUTTON, () => list.selected && actions.remove(list.selected));
    this.remove.Bind(wx.EVT_UPDATE_UI, (event) => event.Enable(list.selected !== undefined));

    const heading = new wx.StaticText(this, { label: 'Playlist' });
    heading.SetFont(heading.GetFont().Bold());
    const row = new wx.BoxSizer(wx.HORIZONTAL);
    row.Add(heading, 1, wx.ALIGN_CENTER_VERTICAL | wx.LEFT, 8);
    for (const button of [this.add, this.remove]) row.Add(button);
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.Add(row, 0, wx.EXPAND | wx.ALL, 2);
    column.Add(list, 1, wx.EXPAND);
    this.SetSizer(column);
  }
}
