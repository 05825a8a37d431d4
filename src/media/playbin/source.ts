/** Where media comes from. */
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MediaError } from '../error.js';

export interface Source {
  /** For messages. */
  readonly name: string;
  readonly uri: string;
  /** Empty to follow the system's settings. */
  readonly proxy: string;
  readonly isLocal: boolean;
}

/** `name` is what the user called the file. */
export function fileSource(path: string, name = path): Source {
  if (path.includes('\0'))
    throw new MediaError('NOT_FOUND', `cannot play ${JSON.stringify(name)}: no file has such a name`);
  return { name, uri: pathToFileURL(path).href, proxy: '', isLocal: true };
}

/** Messages end up in logs, where a password must not. */
const withoutPassword = (address: string): string => address.replace(/^((?:[^/]*\/\/)?[^/:]*):[^/]*@/, '$1@');

function proxyAddress(proxy: string): string {
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (URL.canParse(address) && new URL(address).hostname !== '') return new URL(address).href;
  throw new MediaError('NETWORK', `"${withoutPassword(proxy)}" is not the address of a proxy`);
}

export function addressSource(address: string, proxy = ''): Source {
  const name = withoutPassword(address);
  if (!URL.canParse(address)) {
    throw new MediaError('UNSUPPORTED', `cannot play "${name}": it is not a URL; a file's name goes to Load`);
  }
  const url = new URL(address);
  if (url.protocol === 'file:') return fileSource(fileURLToPath(url));
  return { name, uri: url.href, proxy: proxy === '' ? '' : proxyAddress(proxy), isLocal: false };
}
