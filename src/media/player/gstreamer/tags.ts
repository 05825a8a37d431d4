/** GStreamer's tags and chapters. */
import type { PlayerMedia } from '../../../../generated/ts/media/player.js';
import type { ChapterFacts } from '../../containers/index.js';
import { usualOrigin } from '../length.js';
import type { Survey } from '../survey.js';
import type { FoundTags } from '../tags.js';

function demuxersChapters(handle: PlayerMedia): ChapterFacts[] {
  const origin = handle.GetOrigin() < usualOrigin ? 0 : handle.GetOrigin();
  const all = handle.GetChapters();
  const shift = all.every(([, start]) => start >= origin - usualOrigin) ? origin : 0;
  return all.map(([title, start, end]) => ({
    title,
    start: Math.max(0, start - shift),
    end: end > start ? end - shift : undefined,
  }));
}

export function readTags(handle: PlayerMedia, survey: Survey): FoundTags {
  const [whole, stream] = [handle.GetTags(false), handle.GetTags(true)];
  // In a container of several tracks, a stream's title is that of the track.
  const tags = new Map(
    survey.tracks.length > 0 ? [...stream.filter(([name]) => name !== 'title'), ...whole] : [...whole, ...stream],
  );
  // Matroska's demuxer takes the track number that ffmpeg writes for that of the disc.
  const disc = survey.format === 'matroska' ? tags.get('album-disc-number') : undefined;
  if (disc !== undefined && !tags.has('track-number')) tags.set('track-number', disc);
  const chapters = survey.chapters.length > 0 ? survey.chapters : demuxersChapters(handle);
  return { tags, cover: handle.GetCover(), chapters };
}
