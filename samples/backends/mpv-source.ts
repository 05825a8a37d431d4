// What mpv may be asked to open. It knows many more kinds of address, such as av:// for a camera.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as wx from 'wxts';

export interface Source {
  /** For messages, so it holds no password or query. */
  readonly name: string;
  /** What mpv opens. */
  readonly location: string;
  readonly isRemote: boolean;
}

export function fileSource(name: string): Source {
  if (statSync(name, { throwIfNoEntry: false })?.isFile() !== true) {
    throw new wx.media.MediaError('NOT_FOUND', `there is no file "${name}"`);
  }
  // In an absolute path, mpv cannot take "av://" or "-" for anything but a name.
  return { name, location: resolve(name), isRemote: false };
}

export function addressSource(address: string): Source {
  const url = new URL(address);
  if (url.protocol === 'file:') return fileSource(fileURLToPath(url));
  if (!/^https?:$/.test(url.protocol)) throw new wx.media.MediaError('UNSUPPORTED', 'it is not a file or HTTP address');
  return { name: url.origin + url.pathname, location: url.href, isRemote: true };
}

export const fileOrAddressSource = (text: string): Source =>
  /^[a-z][a-z\d+.-]+:\/\//i.test(text) ? addressSource(text) : fileSource(text);
