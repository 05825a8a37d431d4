import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';
import '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

function newConfig(t, file = join(newFolder(t), 'settings.ini')) {
  const config = new wx.FileConfig({ localFilename: file, style: wx.CONFIG_USE_LOCAL_FILE });
  t.teardown(() => config[Symbol.dispose]());
  return [config, file];
}

test('values of each type are written and read, with defaults', (t) => {
  const [config, file] = newConfig(t);
  config.Write('name', 'Zoë');
  config.WriteInt('window/width', 640);
  config.WriteFloat('window/zoom', 1.5);
  config.WriteBool('window/shown', true);
  t.true(config.Flush());
  t.is(readFileSync(file, 'utf8'), 'name=Zoë\n[window]\nwidth=640\nzoom=1.5\nshown=1\n'.replaceAll('\n', EOL));
  config.Path = '/window';
  t.deepEqual([config.ReadInt('width'), config.ReadFloat('zoom'), config.ReadBool('shown')], [640, 1.5, true]);
  t.deepEqual([config.Read('../name'), config.Read('none', 'x'), config.ReadInt('none', 7)], ['Zoë', 'x', 7]);
});

test('entries and groups are listed, renamed and deleted', (t) => {
  const [config] = newConfig(t);
  for (const key of ['a', 'b', 'group/c']) config.Write(key, key);
  t.deepEqual(
    [config.GetFirstEntry(), config.GetNextEntry(1)],
    [
      [true, 'a', 1],
      [true, 'b', 2],
    ],
  );
  t.deepEqual(
    [config.GetFirstGroup(), config.GetNextGroup(1)[0], config.GetNextEntry(-1)[0]],
    [[true, 'group', 1], false, false],
  );
  const changer = new wx.ConfigPathChanger(config, '/group/c');
  t.deepEqual([config.Path, changer.Name()], ['/group', 'c']);
  changer[Symbol.dispose]();
  t.true(config.RenameEntry('a', 'z') && config.DeleteGroup('group'));
  t.deepEqual([config.HasEntry('z'), config.Exists('group'), config.GetNumberOfEntries(true)], [true, false, 2]);
});

test('the first entries can go, and the file keeps the rest', (t) => {
  const file = join(newFolder(t), 'settings.ini');
  writeFileSync(file, '; note\n\na=1\nb=2\n[group]\nc=é\n');
  const [config] = newConfig(t, file);
  t.true(config.DeleteEntry('a') && config.DeleteEntry('b') && config.Write('d', '4') && config.Flush());
  const lines = readFileSync(file, 'utf8').split(EOL);
  t.deepEqual(lines.toSorted(), ['', '', '; note', '[group]', 'c=é', 'd=4']);
});

test('a new config sees what an older one has not flushed', (t) => {
  const [first, file] = newConfig(t);
  first.Write('key', 'value');
  t.is(newConfig(t, file)[0].Read('key'), 'value');
});

test('the global config changes hands', (t) => {
  const [config] = newConfig(t);
  t.is(wx.ConfigBase.Set(config), null);
  t.is(wx.Config.Get(), config);
  t.is(wx.ConfigBase.Set(null), config);
  t.is(wx.ConfigBase.Get(false), null);
});

skipOnWindows('there a Config is in the registry')(
  'configs are saved in the home folder when the process ends',
  async (t) => {
    const HOME = newFolder(t);
    const program = `new wx.App().AppName = 'global';
    wx.Config.Get().Write('a', '1');
    new wx.Config('own').Write('b', '2');
    console.log(wx.StandardPaths.Get().UserDataDir);`;
    t.like(await runProgram(program, { env: { HOME } }), { code: 0, stdout: `${join(HOME, '.global')}\n` });
    t.deepEqual(
      ['.global', '.own'].map((name) => readFileSync(join(HOME, name), 'utf8')),
      ['a=1\n', 'b=2\n'],
    );
  },
);

/** A Config in the platform's usual place, which on Linux is made a folder of the test's. */
function newUsualConfig(t) {
  const appName = `wxts test ${process.pid} 設定`;
  const config = new wx.Config({ appName, localFilename: isWindows ? '' : join(newFolder(t), 'usual') });
  t.teardown(() => config.DeleteAll() && config[Symbol.dispose]());
  return config;
}

test('a Config behaves alike wherever it is kept', (t) => {
  const config = newUsualConfig(t);
  config.Write('名前', 'Zoë 😀\nsecond');
  config.Write('a/digits', '12');
  config.WriteInt('a/b/less', -5);
  config.WriteInt('a/b/large', 2 ** 40 + 5);
  config.WriteFloat('zoom', 1.5);
  config.WriteBool('shown', true);
  t.deepEqual([config.Read('名前'), config.ReadFloat('zoom'), config.ReadBool('shown')], ['Zoë 😀\nsecond', 1.5, true]);
  t.deepEqual([config.ReadInt('a/digits'), config.Read('a/b/less'), config.ReadInt('名前', 7)], [12, '-5', 7]);
  t.deepEqual([config.ReadInt('a/b/large'), config.ReadLongLong('a/b/less', 0)], [2 ** 40 + 5, -5]);
  t.deepEqual(
    [config.GetNumberOfEntries(), config.GetNumberOfEntries(true), config.GetNumberOfGroups(true)],
    [3, 6, 2],
  );
  t.deepEqual([config.Path, config.GetFirstGroup().slice(0, 2)], ['', [true, 'a']]);
  t.true(config.RenameEntry('zoom', 'scale') && config.RenameGroup('a', 'z'));
  t.deepEqual([config.ReadFloat('scale'), config.ReadInt('z/b/less'), config.HasGroup('a')], [1.5, -5, false]);
  t.deepEqual([config.DeleteGroup(''), config.DeleteEntry('none'), config.DeleteGroup('z')], [false, false, true]);
  for (const key of ['名前', 'scale', 'shown']) t.true(config.DeleteEntry(key));
  t.true(config.Write('again', 'x'));
});

skipOnLinux('only Windows has a registry')('a Config, and the global one, are in the registry', async (t) => {
  const vendor = `wxts-test-${process.pid}`;
  const key = `HKCU\\Software\\${vendor}`;
  t.teardown(() => execFileSync('reg', ['delete', key, '/f']));
  const program = `Object.assign(new wx.App(), { AppName: 'global', VendorName: '${vendor}' });
    wx.Config.Get().Write('a', 'one');
    new wx.Config('own', '${vendor}').WriteInt('group/b', 2);`;
  t.like(await runProgram(program), { code: 0, stderr: '' });
  t.regex(String(execFileSync('reg', ['query', `${key}\\global`])), /a\s+REG_SZ\s+one/);
  t.regex(String(execFileSync('reg', ['query', `${key}\\own\\group`])), /b\s+REG_DWORD\s+0x2/);
});
