// Finds the files that a playlist names, as Windows and macOS would: in any letter case and either form of accents.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { best } from './judge.js';

export interface Match {
  /** More than one if their names differ only in case. If nothing is there, the path for an error to name. */
  readonly sources: readonly string[];
  /** 0 if nothing is there, and 1 if only its folder is. From `fileFit` up the file is: the more folders agree, the higher. */
  readonly fit: number;
}

export const fileFit = 2;

export const runsOnWindows = process.platform === 'win32';

/** Whether the system itself takes the two for one. */
const isSamePath = (a: string, b: string): boolean => (runsOnWindows ? a.toUpperCase() === b.toUpperCase() : a === b);

/** Turkish has a capital I with a dot, and Shift-JIS's wave and minus each have two places in Unicode. */
const fold = (name: string): string =>
  name
    .normalize('NFD')
    .toUpperCase()
    .replace(/(?<=I)\u0307|[〜−]/g, (sign) => ({ '〜': '～', '−': '－' })[sign] ?? '');

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as T);
}

function listFolder(folder: string): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  try {
    for (const name of readdirSync(folder).sort()) {
      paths.set(fold(name), [...(paths.get(fold(name)) ?? []), join(folder, name)]);
    }
  } catch {
    // What cannot be listed is reached only by its exact name.
  }
  return paths;
}

const closest = (paths: string[], wanted: string): string[] =>
  best(paths, (path) => Number(path === wanted) + Number(path.normalize() === wanted.normalize()));

/** A drive or a share may not exist here, but its files may have been copied along with the playlist. */
const windowsRoot = /^(\/?[a-z]:|[\\/](?=[\\/])|(?=\\))[\\/]/i;

/** Each folder is read once, however long the list. */
export function newFinder(home: string): (written: string) => Match {
  const listing = remembered(listFolder);
  const inFolders = (folders: string[], key: string): string[] =>
    folders.flatMap((each) => listing(each).get(key) ?? []);
  const foldersLike: (path: string) => string[] = remembered((path) => {
    const parents = dirname(path) === path ? [] : foldersLike(dirname(path));
    const found = inFolders(parents, fold(basename(path)));
    const isReachable = parents.length > 0 || dirname(path) === path;
    const isListed = found.some((each) => isSamePath(each, path));
    return isReachable && !isListed && existsSync(path) ? [path, ...found] : found;
  });
  const placesOf = remembered((written) => {
    // A file: URL has a slash before the drive.
    const parts = (runsOnWindows ? written.replace(/^\/(?=[a-z]:)/i, '') : written).split(/[\\/]/);
    const [whole, isWindows] = [parts.join('/'), windowsRoot.test(written)];
    const tails = isWindows ? parts.map((_, index) => `./${parts.slice(index + 1).join('/')}`) : [];
    const places = [whole, ...tails]
      .map((tail) => ({ tail, path: resolve(home, tail), folders: foldersLike(resolve(home, tail)) }))
      .filter(({ folders }) => folders.length > 0);
    // A folder whose name is ASCII is there in any encoding.
    const fit = Number(places.some(({ tail }) => /[^ -~]/.test(tail)));
    return { places, fit, plain: isWindows && !runsOnWindows ? whole : join(resolve(home, whole), '/') };
  });

  return (written) => {
    const nameAt = Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1;
    const name = written.slice(nameAt);
    const { places, fit, plain } = placesOf(written.slice(0, nameAt));
    const key = places.length > 0 ? fold(name) : '';
    for (const { tail, path, folders } of places) {
      const found = inFolders(folders, key);
      if (found.length === 0) continue;
      return {
        sources: found.length > 1 ? closest(found, join(path, name)) : found,
        fit: fileFit + tail.split(/\/+/).length,
      };
    }
    return { sources: [plain + name], fit };
  };
}
