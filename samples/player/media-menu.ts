// The menu that lists what the media and the system have: tracks, subtitles, chapters and sound devices.
import * as wx from 'wxts';
import { chooseSubtitles } from './dialogs.js';
import type { Player } from './player.js';
import { menuText } from './text.js';
import { formatTime } from './time.js';

/** With `isChosen` it is one of a group of choices. */
interface Item {
  label: string;
  run: () => unknown;
  isChosen?: boolean;
}

const languages = new Intl.DisplayNames('en', { type: 'language' });

function tracks({ video }: Player, kind: wx.media.MediaTrackKind): Item[] {
  return video.GetTracks(kind).map(({ index, title, language, codec, isSelected }) => {
    const name = [title, language && languages.of(language)].filter(Boolean).join(' – ') || `Track ${index + 1}`;
    const label = menuText(codec === '' ? name : `${name} (${codec})`);
    return { label, isChosen: isSelected, run: () => video.SelectTrack(kind, index) };
  });
}

function subtitles(player: Player): Item[] {
  const found = tracks(player, 'subtitle');
  const isOff = !found.some((item) => item.isChosen);
  const off = { label: '&Off', isChosen: isOff, run: () => player.video.SelectTrack('subtitle', null) };
  return [off, ...found, { label: '&Load File…', run: () => chooseSubtitles(player) }];
}

function chapters(player: Player): Item[] {
  const all = player.video.GetChapters();
  const here = all.findLastIndex(({ start }) => start <= player.video.Tell());
  return all.map(({ title, start }, index) => ({
    label: `${formatTime(start)}   ${menuText(title) || `Chapter ${index + 1}`}`,
    isChosen: index === here,
    run: () => player.Seek(start),
  }));
}

function devices(player: Player): Item[] {
  return [{ id: null, name: 'System Default' }, ...wx.media.GetAudioDevices()].map(({ id, name }) => ({
    label: menuText(name),
    isChosen: id === player.audioDevice,
    run: () => player.SetAudioDevice(id),
  }));
}

function fill(menu: wx.Menu, items: Item[]): void {
  for (const old of menu.GetMenuItems()) menu.Delete(old);
  menu.Unbind(wx.EVT_MENU);
  const ids = items.map(({ label, isChosen }) => {
    if (isChosen === undefined) menu.AppendSeparator();
    const item = menu.Append(wx.ID_ANY, label, '', isChosen === undefined ? wx.ITEM_NORMAL : wx.ITEM_RADIO);
    if (isChosen) item.Check();
    return item.GetId();
  });
  menu.Bind(wx.EVT_MENU, (event) => items[ids.indexOf(event.GetId())]?.run());
}

export function mediaMenu(player: Player): wx.Menu {
  const menu = new wx.Menu();
  for (const [label, getItems] of Object.entries({
    '&Audio Track': () => tracks(player, 'audio'),
    '&Video Track': () => tracks(player, 'video'),
    '&Subtitles': () => subtitles(player),
    '&Chapters': () => chapters(player),
    '&Output Device': () => devices(player),
  })) {
    const submenu = new wx.Menu();
    const opener = menu.AppendSubMenu(submenu, label);
    // A submenu is filled when its parent opens. At its own EVT_MENU_OPEN, GTK has already fixed its size.
    menu.Bind(wx.EVT_MENU_OPEN, (event) => {
      event.Skip();
      if (event.GetMenu() !== menu) return;
      fill(submenu, getItems());
      opener.Enable(submenu.GetMenuItemCount() > 0);
    });
  }
  return menu;
}
