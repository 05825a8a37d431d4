// The player's commands, as menus and as keys.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import * as wx from 'wxts';
import { SLIDE_SHOW } from '../backends/index.js';
import type { Player } from './player.js';

/** The label ends in the command's shortcut. */
type Command = [label: string, run: () => unknown];

function menuOf(player: Player, ...groups: Command[][]): wx.Menu {
  const menu = new wx.Menu();
  for (const group of groups) {
    if (menu.GetMenuItemCount() > 0) menu.AppendSeparator();
    for (const [label, run] of group) player.Bind(wx.EVT_MENU, run, menu.Append(wx.ID_ANY, label));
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

export async function chooseFile(player: Player): Promise<void> {
  using dialog = new wx.FileDialog(player, { message: 'Open', style: wx.FD_OPEN | wx.FD_FILE_MUST_EXIST });
  if (existsSync(player.source)) dialog.SetPath(resolve(player.source));
  if ((await dialog.ShowModalAsync()) !== wx.ID_OK) return;
  // The slide show plays only folders.
  if (player.video.GetBackendName() === SLIDE_SHOW) player.UseBackend('');
  void player.Open(dialog.GetPath());
}

async function chooseSlides(player: Player): Promise<void> {
  using dialog = new wx.DirDialog(player, { message: 'Choose a folder of pictures' });
  if ((await dialog.ShowModalAsync()) !== wx.ID_OK) return;
  if (player.UseBackend(SLIDE_SHOW)) void player.Open(dialog.GetPath());
}

export function addCommands(player: Player): void {
  const file: Command[] = [
    ['&Open…\tCtrl+O', () => chooseFile(player)],
    ['Open &Slide Show…\tCtrl+Shift+O', () => chooseSlides(player)],
  ];
  const transport: Command[] = [
    ['&Play or Pause\tSpace', () => player.TogglePlay()],
    ['&Stop\tS', () => player.video.Stop()],
    ['&Back 5 Seconds\tJ', () => player.Skip(-5000)],
    ['&Forward 5 Seconds\tL', () => player.Skip(5000)],
  ];
  const settings: Command[] = [
    ['Slo&wer\t[', () => player.SetRate(player.controls.GetRate(-1))],
    ['F&aster\t]', () => player.SetRate(player.controls.GetRate(1))],
    ['&Mute\tM', () => player.ToggleMute()],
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
  bar.Append(menuOf(player, file, quit), '&File');
  bar.Append(menuOf(player, transport, settings), '&Playback');
  bar.Append(backendMenu(player), '&Backend');
  player.SetMenuBar(bar);
  bindShortcuts(player, [...file, ...quit, ...transport, ...settings, ...unlisted]);
}
