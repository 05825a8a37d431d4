import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { runProgram } from '../support/child.js';
import { newFolder } from '../support/folders.js';
import '../support/gui.js';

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
  t.is(readFileSync(file, 'utf8'), 'name=Zoë\n[window]\nwidth=640\nzoom=1.5\nshown=1\n');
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

test('configs are saved in the home folder when the process ends', async (t) => {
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
});
