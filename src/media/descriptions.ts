/** The plain data in which a backend describes its media and devices. */
import type { NumberArray } from '../core/for-modules.js';
import type { Image, Size, SizeLike } from '../core/index.js';
import type { VideoFrame } from './frame.js';

/** What a track holds. */
export type MediaTrackKind = 'video' | 'audio' | 'subtitle';

/** One picture, sound or subtitle track. */
export interface MediaTrack {
  /** What it holds. */
  readonly kind: MediaTrackKind;
  /** Counts from 0 within its kind. */
  readonly index: number;
  /** A BCP 47 tag such as `'de'`, or `''`. */
  readonly language: string;
  /** Its name, or `''`. */
  readonly title: string;
  /** The format in words, or `''`. */
  readonly codec: string;
  /** Whether it is the one of its kind that plays. */
  readonly isSelected: boolean;
}

/** The media's tags. Each is there only if it is known. */
export interface MediaMetadata {
  /** The name of the song or film. */
  readonly title?: string;
  /** Who plays it. */
  readonly artist?: string;
  /** The album that it is on. */
  readonly album?: string;
  /** The kind of music or film. */
  readonly genre?: string;
  /** As much as is known of `'2001-02-03'`. */
  readonly date?: string;
  /** Its place on the album, from 1. */
  readonly trackNumber?: number;
  /** The front cover, or else another picture that the media carries. */
  readonly cover?: Image;
}

/** A named part of the media. */
export interface MediaChapter {
  /** Its name, or `''`. */
  readonly title: string;
  /** In milliseconds. */
  readonly start: number;
  /** In milliseconds. */
  readonly end: number;
}

/** Somewhere for sound to go. */
export interface AudioDevice {
  /** What SetAudioDevice takes. */
  readonly id: string;
  /** For people to read. */
  readonly name: string;
  /** Whether the system plays through it unless told otherwise. */
  readonly isDefault: boolean;
}

/** A picture that Frames gives. PresentFrame takes it as it is. */
export interface MediaFrame extends VideoFrame {
  /** The pixels, which are the reader's to keep. */
  readonly data: Uint8Array;
  /** The bytes from the start of one row to the start of the next. */
  readonly stride: number;
  /** Its time in the media, in milliseconds. */
  readonly position: number;
}

/** A stretch of sound that Samples gives. */
export interface MediaSamples {
  /** From -1 to 1, before the volume is applied. The channels take turns. */
  readonly data: Float32Array;
  /** How many channels there are. */
  readonly channels: number;
  /** How many samples each channel has in a second. */
  readonly rate: number;
  /** The time of the first sample in the media, in milliseconds. */
  readonly position: number;
}

/** The options of Samples. */
export interface SamplesOptions {
  /** Ends the iteration, with an AbortError. */
  signal?: AbortSignal;
}

/** The options of Frames. */
export interface FramesOptions extends SamplesOptions {
  /** The size to scale each frame to, with sides from 1 to 16384. By default, the video's own. */
  size?: SizeLike | NumberArray | undefined;
  /** The order of a pixel's bytes. `'rgba'` by default. */
  format?: VideoFrame['format'];
}

/** What a backend's Samples gets. */
export interface SamplesRequest {
  /** Fires when the reader has gone: it has aborted or left its loop, or the control is being destroyed. */
  readonly signal: AbortSignal;
}

/** What a backend's Frames gets. */
export interface FramesRequest extends SamplesRequest {
  /** The size to scale each frame to; undefined for the video's own. */
  readonly size: Size | undefined;
  /** The order of a pixel's bytes. */
  readonly format: VideoFrame['format'];
}

/** What a backend's LoadAsync gets besides the source. Bytes come with neither. */
export interface LoadAsyncRequest {
  /** For each HTTP request. No name or value holds a line break. */
  readonly headers: Readonly<Record<string, string>>;
  /** The address of an HTTP proxy. */
  readonly proxy: string | undefined;
}

/** Media that a program supplies itself. */
export type MediaBytes = Uint8Array | Blob | AsyncIterable<Uint8Array>;
