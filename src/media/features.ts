/** What MediaCtrl offers beyond wx: checks the user's arguments, and answers for a backend that has nothing loaded. */
import { positional, refusal, requireString } from '../core/for-modules.js';
import type { ExtraMethods } from './backend-failures.js';
import type { BackendHost } from './backend-host.js';
import type { MediaChapter, MediaMetadata, MediaTrack, MediaTrackKind } from './descriptions.js';
import { boolean, chapters, checked, metadata, type ResultCheck, trackKind, tracks } from './results.js';

/** Undefined also while nothing is loaded or loading. */
function askAboutMedia<Method extends keyof ExtraMethods, T>(
  host: BackendHost,
  method: Method,
  check: ResultCheck<T>,
  ...args: Parameters<ExtraMethods[Method]>
): T | undefined {
  return host.isAttached && host.loads.hasMedia ? host.failures.callChecked(method, check, ...args) : undefined;
}

function tracksOf(host: BackendHost, kind: MediaTrackKind | undefined): MediaTrack[] {
  const all = askAboutMedia(host, 'GetTracks', tracks, kind) ?? [];
  return all.filter((track) => kind === undefined || track.kind === kind);
}

export function getTracks(host: BackendHost, args: readonly unknown[]): MediaTrack[] {
  const [kind] = positional('MediaCtrl.GetTracks', ['kind'], args);
  return tracksOf(host, kind === undefined ? kind : checked(kind, trackKind, 'MediaCtrl.GetTracks: kind'));
}

export function selectTrack(host: BackendHost, args: readonly unknown[]): boolean {
  const caller = 'MediaCtrl.SelectTrack';
  const [givenKind, index] = positional(caller, ['kind', 'index'], args);
  const kind = checked(givenKind, trackKind, `${caller}: kind`);
  if (index !== null && (typeof index !== 'number' || !Number.isInteger(index))) {
    const isOutOfRange = (): boolean => typeof index === 'number';
    throw refusal({ expected: 'a whole number or null', isOutOfRange }, index, `${caller}: index`);
  }
  if (index !== null && !tracksOf(host, kind).some((track) => track.index === index)) return false;
  return askAboutMedia(host, 'SelectTrack', boolean, kind, index) ?? false;
}

export function loadSubtitles(host: BackendHost, args: readonly unknown[]): boolean {
  const [fileName] = positional('MediaCtrl.LoadSubtitles', ['fileName'], args);
  requireString(fileName, 'MediaCtrl.LoadSubtitles: fileName');
  return askAboutMedia(host, 'LoadSubtitles', boolean, fileName) ?? false;
}

export function getMetadata(host: BackendHost): MediaMetadata {
  return { ...askAboutMedia(host, 'GetMetadata', metadata) };
}

export function getChapters(host: BackendHost): MediaChapter[] {
  return [...(askAboutMedia(host, 'GetChapters', chapters) ?? [])];
}

export function isSeekable(host: BackendHost): boolean {
  return host.backend === null ? host.ctrl.Length() > 0 : (askAboutMedia(host, 'IsSeekable', boolean) ?? false);
}

export function isLive(host: BackendHost): boolean {
  return askAboutMedia(host, 'IsLive', boolean) ?? false;
}

export function setSwitch(
  host: BackendHost,
  method: 'SetMuted' | 'SetLooping',
  name: string,
  args: readonly unknown[],
): boolean {
  const [value] = positional(`MediaCtrl.${method}`, [name], args);
  return host.failures.callChecked(method, boolean, checked(value, boolean, `MediaCtrl.${method}: ${name}`)) ?? false;
}

export function getSwitch(host: BackendHost, method: 'IsMuted' | 'IsLooping'): boolean {
  return host.failures.callChecked(method, boolean) ?? false;
}

export function setNext(host: BackendHost, args: readonly unknown[]): boolean {
  const [given] = positional('MediaCtrl.SetNext', ['pathOrUrl'], args);
  const name = given instanceof URL ? given.href : given;
  if (name !== null && typeof name !== 'string') {
    throw refusal({ expected: 'a string, a URL or null' }, name, 'MediaCtrl.SetNext: pathOrUrl');
  }
  const load = host.loads.current;
  if (load === undefined || askAboutMedia(host, 'SetNext', boolean, name) !== true) return false;
  load.nextName = name ?? undefined;
  return true;
}

export function setAudioDevice(host: BackendHost, args: readonly unknown[]): boolean {
  const [id] = positional('MediaCtrl.SetAudioDevice', ['id'], args);
  if (id !== null && typeof id !== 'string') {
    throw refusal({ expected: 'a string or null' }, id, 'MediaCtrl.SetAudioDevice: id');
  }
  return host.failures.callChecked('SetAudioDevice', boolean, id) ?? false;
}
