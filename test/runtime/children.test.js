// Child processes, beside those that wx starts by itself.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, show, until } from '../support/gui.js';
import { skipOnLinux, skipOnWindows } from '../support/skip.js';

skipOnWindows('only Linux has xdg-open and SIGCHLD')(
  "a clicked link goes whole to xdg-open, and Node still hears of its own children's ends",
  async (t) => {
    const folder = newFolder(t);
    const log = join(folder, 'opened');
    writeFileSync(
      join(folder, 'xdg-open'),
      '#!/bin/sh\nprintf %s "$1" > "${0%/*}/new" && mv "${0%/*}/new" "${0%/*}/opened"\n',
      { mode: 0o755 },
    );
    const { PATH } = process.env;
    process.env.PATH = `${folder}:${PATH}`;
    t.teardown(() => (process.env.PATH = PATH));
    const child = spawn('cat');
    const frame = newFrame(t);
    const link = new wx.adv.HyperlinkCtrl(frame, { label: 'link', url: 'nosuchscheme:a$b;c' });
    await show(frame);
    await click(link);
    await until(() => existsSync(log));
    t.is(readFileSync(log, 'utf8'), 'nosuchscheme:a$b;c');
    child.stdin.end();
    t.deepEqual(await once(child, 'exit'), [0, null]);
  },
);

skipOnWindows('only Linux lists descriptors in /proc')(
  'a child inherits only the descriptors that it is given',
  async (t) => {
    const video = new wx.media.MediaCtrl(newFrame(t));
    await video.LoadAsync(clip('long.mp4'));
    const watcher = new wx.FileSystemWatcher();
    t.teardown(() => watcher[Symbol.dispose]());
    watcher.Add(newFolder(t));
    const listed = (stdio) =>
      execFileSync('sh', ['-c', 'ls /proc/$$/fd; :'], { stdio, encoding: 'utf8' }).trim().split('\n');
    t.deepEqual(listed('pipe'), ['0', '1', '2']);
    t.deepEqual(listed(['pipe', 'pipe', 'pipe', 'pipe']), ['0', '1', '2', '3']);
  },
);

skipOnLinux('only Windows locks an open file')('a child does not keep open a file that wx had open', async (t) => {
  const folder = newFolder(t);
  const file = join(folder, 'picture.png');
  // A damaged chunk of text, of which the decoder warns while the file is open.
  const png = new wx.Image(3, 3).SaveToBuffer(wx.BITMAP_TYPE_PNG);
  writeFileSync(file, Buffer.concat([png.subarray(0, 33), Buffer.from('\0\0\0\x01tEXtx\0\0\0\0'), png.subarray(33)]));
  let child;
  class Spawning extends wx.Log {
    DoLogText() {
      child ??= spawn(process.execPath, ['--eval', 'process.stdin.resume()']);
    }
  }
  const previous = wx.Log.SetActiveTarget(new Spawning());
  t.is(new wx.Image(file).Width, 3);
  wx.Log.SetActiveTarget(previous);
  t.notThrows(() => renameSync(file, join(folder, 'moved.png')));
  child.stdin.end();
  t.deepEqual(await once(child, 'exit'), [0, null]);
});
