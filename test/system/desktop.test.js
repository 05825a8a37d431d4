import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { endianness, hostname } from 'node:os';
import { join, sep } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, screenshot, show, until, xdotool } from '../support/gui.js';
import { isWindows, isWine } from '../support/platform.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

test('the display is the virtual screen', (t) => {
  const { width, height } = screenshot();
  t.deepEqual([...new wx.Display(0).Geometry], [0, 0, width, height]);
  t.deepEqual(wx.DisplaySize(), [width, height]);
  t.is(wx.SystemSettings.GetMetric(wx.SYS_SCREEN_X), width);
  t.deepEqual([wx.Display.GetCount(), wx.Display.GetFromPoint([5, 5]), wx.Display.GetFromPoint([-5, 5])], [1, 0, -1]);
  t.throws(() => new wx.Display(1), { instanceOf: RangeError });
  t.true(new wx.VideoMode(800, 600, 24).Matches(new wx.VideoMode(800, 600)));
  t.false(wx.DefaultVideoMode.IsOk());
});

test('the settings describe the theme', (t) => {
  const [red, green, blue] = wx.SystemSettings.GetColour(wx.SYS_COLOUR_WINDOW);
  t.is(wx.SystemSettings.GetAppearance().IsDark(), red + green + blue < 384);
  t.is(wx.SystemSettings.GetFont(wx.SYS_DEFAULT_GUI_FONT).PointSize, wx.NORMAL_FONT.PointSize);
  wx.SystemOptions.SetOption('test.option', 3);
  t.deepEqual([wx.SystemOptions.GetOption('test.option'), wx.SystemOptions.HasOption('other')], ['3', false]);
});

test('the platform agrees with Node', (t) => {
  const platform = wx.PlatformInformation.Get();
  t.deepEqual(
    [platform.PortId, platform.ToolkitMajorVersion, wx.GetOsVersion()[0]],
    [...(isWindows ? [wx.PORT_MSW, 10] : [wx.PORT_GTK, 3]), platform.OperatingSystemId],
  );
  t.is(platform.Endianness === wx.ENDIAN_LITTLE, endianness() === 'LE');
  t.is(typeof platform.LinuxDistributionInfo.Id, 'string');
  t.deepEqual([wx.GetProcessId(), wx.IsRunningUnderWine()], [process.pid, isWine]);
  // Windows's is in capitals, and has at most 15.
  const short = (name) => (isWindows ? name.toUpperCase().slice(0, 15) : name);
  t.is(short(wx.GetHostName()), short(hostname().split('.')[0]));
  t.is(wx.StandardPaths.Get().ExecutablePath, process.execPath);
  t.true(wx.version().endsWith(wx.GetLibraryVersionInfo().VersionString));
  t.true(wx.PlatformInfo.includes(wx.Platform));
  t.deepEqual([wx.GetStockLabel(wx.ID_SAVE), wx.StripMenuCodes('&Open\tCtrl+O')], ['&Save', 'Open']);
});

test('the simulator types and clicks, and the pointer is found', async (t) => {
  const frame = newFrame(t);
  const field = new wx.TextCtrl(frame, 77);
  await show(frame);
  const simulator = new wx.UIActionSimulator();
  simulator.MouseMove(40, 50);
  simulator.MouseClick();
  simulator.Text('Hi 5');
  await until(() => field.Value === 'Hi 5');
  t.deepEqual([...wx.GetMousePosition()], [40, 50]);
  t.is(wx.FindWindowAtPointer()[0], field);
  t.is(wx.FindWindowById(77), field);
  await xdotool('keydown', 'shift');
  await until(() => wx.GetKeyState(wx.WXK_SHIFT) && wx.GetMouseState().ShiftDown());
  await xdotool('keyup', 'shift');
});

test('a help provider holds help texts, and context help asks it about the window that is clicked', async (t) => {
  const asked = [];
  class Provider extends wx.SimpleHelpProvider {
    ShowHelp(window) {
      return asked.push(this.GetHelp(window)) > 0;
    }
  }
  wx.HelpProvider.Set(new Provider());
  t.teardown(() => wx.HelpProvider.Set(null));
  const frame = newFrame(t);
  const panel = new wx.Panel(frame);
  panel.HelpText = 'A panel';
  panel.Bind(wx.EVT_HELP, (event) => (asked.push([...event.Position]), event.Skip()));
  await show(frame);
  // The frame's activation would end the wait, so a first click gets that over with.
  await Promise.all([wx.Once(panel, wx.EVT_LEFT_UP), click(panel)]);
  const clicked = click(panel, [20, 30]);
  new wx.ContextHelp(frame);
  await clicked;
  t.deepEqual(asked, [[...panel.ClientToScreen([20, 30])], 'A panel']);

  const button = new wx.ContextHelpButton(panel, { pos: [200, 200] });
  const again = click(panel, [40, 50]);
  button.ProcessWindowEvent(new wx.CommandEvent(wx.wxEVT_BUTTON, button.Id));
  await again;
  t.deepEqual(asked.slice(2), [[...panel.ClientToScreen([40, 50])], 'A panel']);
});

test('a stop watch stands still while it is paused', async (t) => {
  const watch = new wx.StopWatch();
  watch.Start(5000);
  watch.Pause();
  const paused = watch.TimeInMicro();
  await xdotool('getmouselocation');
  t.true(paused >= 5e6 && watch.TimeInMicro() === paused);
  watch.Resume();
  await until(() => watch.TimeInMicro() > paused);
});

test('a second instance sees the first', async (t) => {
  const folder = newFolder(t);
  const first = new wx.SingleInstanceChecker('lock', folder);
  t.false(first.IsAnotherRunning());
  const program =
    'new wx.App(); console.log(new wx.SingleInstanceChecker("lock", process.env.FOLDER).IsAnotherRunning())';
  t.is((await runProgram(program, { env: { FOLDER: folder } })).stdout.includes('true'), true);
  first[Symbol.dispose]();
});

test('file types come from the table or from a description', (t) => {
  const info = new wx.FileTypeInfo('text/x-demo', 'view %s', 'print %s', 'A demo', 'wxtsdemo');
  wx.TheMimeTypesManager.AddFallback(info);
  for (const type of [new wx.FileType(info), wx.TheMimeTypesManager.GetFileTypeFromExtension('wxtsdemo')]) {
    t.deepEqual([type.MimeType, type.Description, type.Extensions], ['text/x-demo', 'A demo', ['wxtsdemo']]);
    const parameters = new wx.FileType.MessageParameters('a.txt');
    t.deepEqual([type.GetOpenCommand(parameters), type.GetAllCommands(parameters)], ['view a.txt', [[], []]]);
  }
  t.is(wx.TheMimeTypesManager.GetFileTypeFromMimeType('no/such'), null);
  t.true(wx.MimeTypesManager.IsOfType('text/plain', 'text/*'));
});

test('a watcher reports a new file to its owner', async (t) => {
  const [folder, frame, watcher] = [newFolder(t), newFrame(t), new wx.FileSystemWatcher()];
  watcher.SetOwner(frame);
  t.true(watcher.Add(folder, wx.FSW_EVENT_CREATE));
  t.deepEqual(watcher.GetWatchedPaths(), [folder + sep]);
  writeFileSync(join(folder, 'new'), '');
  t.like(await wx.Once(frame, wx.EVT_FSWATCHER), { Path: join(folder, 'new'), ChangeType: wx.FSW_EVENT_CREATE });
  watcher.Destroy();
});

/** Gives a new watcher, and a function that waits until it has reported a change. */
function newWatcher(t) {
  const [watcher, seen] = [new wx.FileSystemWatcher(), []];
  t.teardown(() => watcher.Destroy());
  watcher.Bind(wx.EVT_FSWATCHER, (event) => seen.push([event.ChangeType, event.Path, event.NewPath]));
  const reported = (...wanted) => until(() => seen.some((change) => wanted.every((part, i) => change[i] === part)));
  return { watcher, seen, reported };
}

test('a watcher reports only what is asked for, of a folder or of one file', async (t) => {
  const { watcher, seen, reported } = newWatcher(t);
  const [folder, other] = [newFolder(t), newFolder(t)];
  // On Linux, wx's watcher loses a name that is not ASCII.
  const [first, second] = (isWindows ? ['日本語 😀', 'é'] : ['first', 'second']).map((name) => join(folder, name));
  const file = join(other, 'one');
  writeFileSync(file, '');
  t.true(watcher.Add(folder, wx.FSW_EVENT_RENAME | wx.FSW_EVENT_DELETE) && watcher.Add(file, wx.FSW_EVENT_MODIFY));
  writeFileSync(first, 'x');
  renameSync(first, second);
  await reported(wx.FSW_EVENT_RENAME, first, second);
  rmSync(second);
  await reported(wx.FSW_EVENT_DELETE, second);
  t.is(seen.length, 2);
  writeFileSync(join(other, 'two'), 'x');
  appendFileSync(file, 'x');
  await reported(wx.FSW_EVENT_MODIFY, file);
  t.deepEqual(new Set(seen.slice(2).map(([, path]) => path)), new Set([file]));
});

test('a watcher sees into a tree, and goes on when another of its folders is deleted', async (t) => {
  const { watcher, reported } = newWatcher(t);
  const [tree, doomed] = [newFolder(t), newFolder(t)];
  t.true(watcher.AddTree(tree) && watcher.Add(doomed));
  rmSync(doomed, { recursive: true });
  mkdirSync(join(tree, 'inner'));
  await reported(wx.FSW_EVENT_CREATE);
  writeFileSync(join(tree, 'inner', 'new'), '');
  await reported(wx.FSW_EVENT_CREATE, join(tree, 'inner', 'new'));
  t.true(watcher.RemoveTree(tree));
});

const withRegistry = skipOnLinux('only Windows has a registry');

/** Registers a scheme and an extension, for a program that notes its arguments. `opened` waits for those. */
function registerApplication(t) {
  const [folder, name] = [newFolder(t), `wxtstest${process.pid}`];
  const [script, mark] = [join(folder, 'note.js'), join(folder, 'opened')];
  writeFileSync(script, `require('fs').writeFileSync(__dirname + '/opened', JSON.stringify(process.argv.slice(2)))`);
  // Wine does not merge the user's classes into the machine's.
  const classes = `${isWine ? 'HKLM' : 'HKCU'}\\Software\\Classes\\`;
  const set = (key, ...rest) => execFileSync('reg', ['add', classes + key, ...rest, '/f']);
  set(name, '/v', 'URL Protocol');
  set(`${name}\\shell\\open\\command`, '/ve', '/d', `"${process.execPath}" "${script}" "%1"`);
  set(`.${name}`, '/ve', '/d', name);
  t.teardown(() => [name, `.${name}`].map((key) => execFileSync('reg', ['delete', classes + key, '/f'])));
  const opened = async () => JSON.parse(await until(() => existsSync(mark) && readFileSync(mark, 'utf8')));
  return { name, opened };
}

withRegistry("an address reaches its scheme's application as one argument", async (t) => {
  const { name, opened } = registerApplication(t);
  t.true(wx.LaunchDefaultBrowser(`${name}:a" "b`));
  t.deepEqual(await opened(), [`${name}:a%22%20%22b`]);
  t.deepEqual([wx.LaunchDefaultApplication(''), wx.LaunchDefaultApplication('notepad')], [false, false]);
});

withRegistry("a document is opened by its file type's application", async (t) => {
  const { name, opened } = registerApplication(t);
  const document = join(newFolder(t), `日本語 & é.${name}`);
  writeFileSync(document, '');
  t.true(wx.LaunchDefaultApplication(document.replaceAll('\\', '/')));
  t.deepEqual(await opened(), [document]);
  t.regex(wx.TheMimeTypesManager.GetFileTypeFromExtension(name).GetOpenCommand('a.txt'), /note\.js" "a\.txt"$/);
});

skipOnLinux("these are Windows's folders")("the standard paths are the user's", (t) => {
  const paths = wx.StandardPaths.Get();
  t.deepEqual(
    [paths.UserConfigDir, wx.StandardPaths.MSWGetShellDir(0x1c)],
    [process.env.APPDATA, process.env.LOCALAPPDATA],
  );
  t.is(paths.UserDataDir, join(process.env.APPDATA, wx.GetApp().AppName));
});

const withDesktopFiles = skipOnWindows('only Linux has .desktop files');

withDesktopFiles("an address goes to its scheme's application, and Node still hears of its own children", async (t) => {
  const folder = newFolder(t);
  const [applications, mark] = [join(folder, 'applications'), join(folder, 'opened')];
  mkdirSync(applications);
  const entry = `[Desktop Entry]\nType=Application\nName=Mark\nExec=sh -c "touch ${mark}" %u\n`;
  writeFileSync(join(applications, 'mark.desktop'), entry);
  writeFileSync(join(folder, 'mimeapps.list'), '[Default Applications]\nx-scheme-handler/wxtstest=mark.desktop\n');
  const program = `new wx.App();
    console.log(wx.LaunchDefaultBrowser('wxtstest:page'), wx.LaunchDefaultApplication(''));
    (await import('node:child_process')).execFile('true', () => console.log('reaped'));`;
  const env = { XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder, NO_COLOR: '1', FORCE_COLOR: undefined };
  t.is((await runProgram(program, { env })).stdout, 'true false\nreaped\n');
  await until(() => existsSync(mark));
});

withDesktopFiles('a document with a colon in its name is opened as a file', async (t) => {
  const folder = newFolder(t);
  const [applications, mark] = [join(folder, 'applications'), join(folder, 'opened')];
  mkdirSync(applications);
  writeFileSync(
    join(applications, 'mark.desktop'),
    `[Desktop Entry]\nType=Application\nName=Mark\nExec=cp %f ${mark}\n`,
  );
  writeFileSync(join(folder, 'mimeapps.list'), '[Default Applications]\ntext/plain=mark.desktop\n');
  writeFileSync(join(folder, 'notes:2.txt'), 'words\n');
  const program = `process.chdir(process.env.XDG_DATA_HOME);
    new wx.App();
    console.log(String(wx.LaunchDefaultApplication('notes:2.txt')));`;
  const env = { XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder };
  t.is((await runProgram(program, { env })).stdout, 'true\n');
  await until(() => existsSync(mark));
});
