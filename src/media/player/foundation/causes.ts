/** What the failures of src/native/msw/media/foundation mean. */
import { type Cause, causeOfStatus } from '../engine.js';
import type { Failure, MissingCodec } from '../messages.js';
import type { Source } from '../source.js';

/** By their reasons. */
const plainCauses: Partial<Record<string, Cause>> = {
  missing: ['NOT_FOUND', 'there is no such file'],
  folder: ['UNSUPPORTED', 'it is a directory'],
  device: ['UNSUPPORTED', 'it is a pipe or a device; a stream of its bytes can go to LoadAsync'],
  empty: ['UNSUPPORTED', 'it is empty'],
  unknown: ['UNSUPPORTED', 'it is not a known kind of media'],
  unsupported: ['UNSUPPORTED', 'Media Foundation cannot read this kind of file here, or it is damaged'],
  playlist: ['UNSUPPORTED', 'it is a playlist, such as HLS or DASH, which this backend does not play'],
  camera: ['UNSUPPORTED', 'it is an MJPEG camera, which this backend does not play'],
  protected: ['UNSUPPORTED', 'it is protected against copying'],
  nothing: ['DECODE', 'it has no picture or sound'],
  format: ['DECODE', 'the decoder has given a picture or sound that cannot be read'],
  cut: ['NETWORK', 'the connection was closed before the end'],
  range: ['NETWORK', 'the server has sent a part that was not asked for'],
  memory: ['BACKEND', 'there is not enough memory'],
};

/** These are followed by what Windows says. */
const explainedCauses: Partial<Record<string, Cause>> = {
  unreadable: ['UNSUPPORTED', 'it cannot be read'],
  damaged: ['DECODE', 'it is damaged, and has no playable streams'],
  undecodable: ['DECODE', 'decoding it failed'],
  connection: ['NETWORK', 'the connection failed'],
  certificate: ['NETWORK', "the connection failed, or the server's certificate is not trusted"],
};

/** The Microsoft Store's names for what adds each codec. */
const extensionsByCodec: Partial<Record<string, string>> = {
  'H.265': 'HEVC Video Extensions',
  AV1: 'AV1 Video Extension',
  VP9: 'VP9 Video Extensions',
  'MPEG-2': 'MPEG-2 Video Extension',
  Vorbis: 'Web Media Extensions',
};

function wordsOfWindows({ number, text }: Failure): string {
  const code = number < 0 ? `0x${(number >>> 0).toString(16).toUpperCase()}` : number;
  return [text.trim().replace(/\.$/, ''), `error ${code}`].filter((part) => part !== '').join('; ');
}

export function causeOf({ uri }: Source, failure: Failure): Cause {
  const { reason, number, text } = failure;
  if (reason === 'status') return causeOfStatus(number, text);
  if (reason === 'scheme') {
    return [
      'UNSUPPORTED',
      `this backend has no ${new URL(uri).protocol.slice(0, -1).toUpperCase()}, only HTTP and HTTPS`,
    ];
  }
  const [code, words] = explainedCauses[reason] ?? ['BACKEND', 'Media Foundation has failed'];
  return plainCauses[reason] ?? [code, `${words} (${wordsOfWindows(failure)})`];
}

export function wordsFor({ text: codec, reason }: MissingCodec): string {
  const extension = extensionsByCodec[codec];
  const advice = extension === undefined ? '' : `; install "${extension}" from the Microsoft Store`;
  return `Windows has no decoder for ${codec || `its ${reason.replace('/', '')}`}${advice}`;
}
