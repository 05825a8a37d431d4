/** Where media comes from. */
import { types } from 'node:util';
import { fileURLToPath } from 'node:url';
import type { MediaBytes } from '../descriptions.js';
import { MediaError } from '../error.js';
import { fileUrlOf, requestOf, startsWithDrive } from '../load-arguments.js';
import { ArrayBytes, BlobBytes, type ByteSupplier, StreamBytes } from './bytes.js';

export interface Source {
  /** For messages. */
  readonly name: string;
  readonly uri: string;
  /** Empty to follow the system's settings. */
  readonly proxy: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** Whether it is at hand, and not something to wait for. */
  readonly isLocal: boolean;
  /** A Buffer if it is not UTF-8. */
  readonly path?: string | Buffer;
  /** In place of the URI. */
  readonly bytes?: ByteSupplier;
}

const plain = { proxy: '', headers: [] } as const;

export function fileSource(path: string): Source {
  if (path.includes('\0'))
    throw new MediaError('NOT_FOUND', `cannot play ${JSON.stringify(path)}: no file has such a name`);
  const url = fileUrlOf(path);
  return { ...plain, name: path, uri: url.href, path: fileURLToPath(url), isLocal: true };
}

function fileUrlSource(url: URL): Source {
  try {
    return fileSource(fileURLToPath(url));
  } catch (error) {
    if (!(error instanceof URIError)) throw error;
  }
  const byteOf = (_: string, digits: string): string => String.fromCharCode(parseInt(digits, 16));
  const path = Buffer.from(url.pathname.replace(/%([\da-f]{2})/gi, byteOf), 'latin1');
  return { ...plain, name: url.href, uri: `file://${url.pathname}`, path, isLocal: true };
}

/** Messages end up in logs, where a password must not. */
const withoutPassword = (address: string): string => address.replace(/^((?:[^/]*\/\/)?[^/:]*):[^/]*@/, '$1@');

function proxyAddress(proxy: string): string {
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (URL.canParse(address) && new URL(address).hostname !== '') return new URL(address).href;
  throw new MediaError('NETWORK', `"${withoutPassword(proxy)}" is not the address of a proxy`);
}

export function addressSource(address: string, proxy = '', headers: Readonly<Record<string, string>> = {}): Source {
  const name = withoutPassword(address);
  if (!URL.canParse(address) || startsWithDrive(address)) {
    throw new MediaError('UNSUPPORTED', `cannot play "${name}": it is not a URL; a file's name goes to Load`);
  }
  const url = new URL(address);
  if (url.protocol === 'file:') return fileUrlSource(url);
  return {
    name,
    uri: url.href,
    proxy: proxy === '' ? '' : proxyAddress(proxy),
    headers: Object.entries(headers),
    isLocal: false,
  };
}

export function pathOrAddressSource(pathOrUrl: string): Source {
  const { name, isFile } = requestOf(pathOrUrl, 'MediaCtrl.SetNext: pathOrUrl');
  return isFile ? fileSource(name) : addressSource(name);
}

export function bytesSource(given: MediaBytes): Source {
  let bytes: ByteSupplier;
  if (types.isUint8Array(given)) bytes = new ArrayBytes(given);
  else bytes = given instanceof Blob ? new BlobBytes(given) : new StreamBytes(given);
  return { ...plain, name: '<bytes>', uri: '', bytes, isLocal: bytes.size !== undefined };
}

/** Any other header may be a credential, as X-Api-Key is. */
const harmlessHeaders = /^(accept|accept-language|user-agent|icy-metadata)$/i;

/** Undefined if the location is not that of an HTTP server. */
export function redirectedSource(source: Source, location: string): Source | undefined {
  if (!URL.canParse(location, source.uri)) return undefined;
  const url = new URL(location, source.uri);
  if (!/^https?:$/.test(url.protocol)) return undefined;
  const isSameOrigin = url.origin === new URL(source.uri).origin;
  const headers = source.headers.filter(([name]) => isSameOrigin || harmlessHeaders.test(name));
  return { ...source, uri: url.href, headers };
}
