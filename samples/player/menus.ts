// The player's commands, as menus and as keys.
import * as wx from 'wxts';
import { chooseAddress, chooseFile, chooseMoreFiles, chooseSlides } from './dialogs.js';
import { mediaMenu } from './media-menu.js';
import type { Player } from './player.js';

/** The label ends in the command's shortcut. With `isOn` it has a check mark. */
type Command = [label: string, run: () => unknown, isOn?: () => boolean];

function menuOf(player: Player, ...groups: Command[][]): wx.Menu {
  const menu = new wx.Menu();
  for (const group of groups) {
    if (menu.GetMenuItemCount() > 0) menu.AppendSeparator();
    for (const [label, run, isOn] of group) {
      const item = menu.Append(wx.ID_ANY, label, '', isOn ? wx.ITEM_CHECK : wx.ITEM_NORMAL);
      player.Bind(wx.EVT_MENU, run, item);
      if (isOn) player.Bind(wx.EVT_UPDATE_UI, (event) => event.Check(isOn()), item);
    }
  }
  return menu;
}

/** The focused button would take Space and the arrows from a menu, and in full screen there is no menu. */
function bindShortcuts(player: Player, commands: Command[]): void {
  for (const [label, run] of commands) {
    const shortcut = new wx.AcceleratorEntry();
    shortcut.FromString(label);
    player.Bind(wx.EVT_CHAR_HOOK, (event) => {
      if (event.GetKeyCode() === shortcut.GetKeyCode() && event.GetModifiers() === shortcut.GetFlags()) return run();
      event.Skip();
    });
  }
}

function backendMenu(player: Player): wx.Menu {
  const menu = new wx.Menu();
  for (const name of wx.media.GetBackendNames()) {
    const item = menu.AppendRadioItem(wx.ID_ANY, name);
    player.Bind(wx.EVT_MENU, () => player.SwitchBackend(name), item);
    player.Bind(wx.EVT_UPDATE_UI, (event) => event.Check(name === player.video.GetBackendName()), item);
  }
  return menu;
}

export function addCommands(player: Player): void {
  const file: Command[] = [
    ['&Open…\tCtrl+O', () => chooseFile(player)],
    ['Open A&ddress…\tCtrl+U', () => chooseAddress(player)],
    ['Open &Slide Show…\tCtrl+Shift+O', () => chooseSlides(player)],
  ];
  const list: Command[] = [
    ['&Add to Playlist…\tCtrl+A', () => chooseMoreFiles(player)],
    ['&Clear Playlist\tCtrl+W', () => player.deck.Remove(player.deck.playlist.entries)],
  ];
  const transport: Command[] = [
    ['&Play or Pause\tSpace', () => player.TogglePlay()],
    ['&Stop\tS', () => player.deck.Stop()],
    ['P&revious\tP', () => player.Step(-1)],
    ['&Next\tN', () => player.Step(1)],
    ['&Back 5 Seconds\tJ', () => player.Skip(-5000)],
    ['&Forward 5 Seconds\tL', () => player.Skip(5000)],
  ];
  const settings: Command[] = [
    ['Slo&wer\t[', () => player.SetRate(player.controls.GetRate(-1))],
    ['F&aster\t]', () => player.SetRate(player.controls.GetRate(1))],
    ['&Mute\tM', () => player.ToggleMute(), () => player.isMuted],
    ['&Loop\tR', () => player.ToggleLoop(), () => player.deck.isLooping],
  ];
  const view: Command[] = [
    ['Pla&ylist\tCtrl+L', () => player.ShowPlaylist(!player.wantsPlaylist), () => player.wantsPlaylist],
    ['F&ull Screen\tF', () => player.SetFullScreen(!player.IsFullScreen())],
  ];
  const quit: Command[] = [['&Quit\tCtrl+Q', () => player.Close()]];
  const unlisted: Command[] = [
    ['Back\tLeft', () => player.Skip(-5000)],
    ['Forward\tRight', () => player.Skip(5000)],
    ['Louder\tUp', () => player.SetVolume(player.controls.volume.GetValue() + 10)],
    ['Quieter\tDown', () => player.SetVolume(player.controls.volume.GetValue() - 10)],
    ['Leave Full Screen\tEscape', () => player.SetFullScreen(false)],
  ];
  const bar = new wx.MenuBar();
  bar.Append(menuOf(player, file, list, quit), '&File');
  bar.Append(menuOf(player, transport, settings, view), '&Playback');
  bar.Append(mediaMenu(player), '&Media');
  bar.Append(backendMenu(player), '&Backend');
  player.SetMenuBar(bar);
  bindShortcuts(player, [...file, ...list, ...quit, ...transport, ...settings, ...view, ...unlisted]);
}
