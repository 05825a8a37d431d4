// Child processes, beside those that wx starts by itself.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, show, until } from '../support/gui.js';

test("a clicked link goes whole to xdg-open, and Node still hears of its own children's ends", async (t) => {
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
});

test('a child inherits only the descriptors that it is given', async (t) => {
  const video = new wx.media.MediaCtrl(newFrame(t));
  await video.LoadAsync(clip('long.mp4'));
  const watcher = new wx.FileSystemWatcher();
  t.teardown(() => watcher[Symbol.dispose]());
  watcher.Add(newFolder(t));
  const listed = (stdio) =>
    execFileSync('sh', ['-c', 'ls /proc/$$/fd; :'], { stdio, encoding: 'utf8' }).trim().split('\n');
  t.deepEqual(listed('pipe'), ['0', '1', '2']);
  t.deepEqual(listed(['pipe', 'pipe', 'pipe', 'pipe']), ['0', '1', '2', '3']);
});
