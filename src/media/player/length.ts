/** Decides how to find the length of media. What a demuxer says may be a guess from the first few packets. */
import type { PlayerMedia } from '../../../generated/ts/media/player.js';
import type { Description } from './engine.js';

export interface LengthPlan {
  /** As far as it is known now, or 0. */
  readonly length: number;
  /** Whether a header states it, so that data which ends sooner is cut short. */
  readonly isDeclared: boolean;
  /** How to find it out, by going through the packets without decoding them. */
  readonly measuring?: 'whole' | 'end';
}

/** Timestamps that start later than this were taken from the middle of something, and headers count them either way. */
export const usualOrigin = 1000;
/** Of what is read whole, although its end would do. */
const mostBytesRead = { local: 64 << 20, remote: 16 << 20 };

export function planLength(
  handle: PlayerMedia,
  { survey, isPaced }: Description,
  isLocal: boolean,
  hasVideo: boolean,
): LengthPlan {
  const { gapless, format, size = Infinity } = survey;
  if (gapless && !hasVideo) return { length: (gapless.samples / gapless.rate) * 1000, isDeclared: true };
  const duration = Math.max(0, handle.GetDuration());
  const origin = handle.GetOrigin();
  if (format === 'playlist' || isPaced) return { length: duration, isDeclared: false };
  // oggdemux looks at the last page, if it can get there.
  const isTrusted = survey.length === 'declared' || (format.endsWith('ogg') && survey.hasRandomAccess);
  if (isTrusted && duration > origin && origin < usualOrigin) {
    return { length: duration - origin, isDeclared: survey.length === 'declared' };
  }
  const unknown = { length: 0, isDeclared: false };
  if (!survey.hasRandomAccess) return unknown;
  const hasEndToSeek = format !== 'bare' && duration > 0;
  if (size > mostBytesRead[isLocal ? 'local' : 'remote']) {
    if (hasEndToSeek) return { ...unknown, measuring: 'end' };
    if (!isLocal) return unknown;
  }
  return { ...unknown, measuring: 'whole' };
}
