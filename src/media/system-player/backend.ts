/** The states and events of wx's manual, over a DirectShow filter graph or an MCI device. */
import { statSync } from 'node:fs';
import { MediaState, wxEVT_MEDIA_STATECHANGED } from '../../../generated/ts/media/media_events.js';
import { SystemPlayer } from '../../../generated/ts/media/system_player.js';
import { type Image, Size } from '../../core/index.js';
import { MediaBackendCommonBase } from '../backend.js';
import { MediaError, type MediaErrorCode } from '../error.js';
import { addressSource, fileSource, type Source } from '../player/source.js';
import { Download } from './download.js';

const { MEDIASTATE_PAUSED, MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = MediaState;
const [slowestRate, fastestRate] = [0.25, 4];

interface Ending {
  hasSought: boolean;
}

/** One load. */
interface Media {
  readonly name: string;
  download?: Download;
  /** Set once the file is open. */
  player?: SystemPlayer;
  length: number;
  size: Size;
  rate: number;
  /** Where it stands, unless it plays. */
  position: number;
  /** Set while the handlers of the STOP at the end run. */
  ending?: Ending | undefined;
}

const errorOf = (name: string, code: MediaErrorCode, reason: string): MediaError =>
  new MediaError(code, `cannot play "${name}": ${reason}`);

function takeError({ name }: Media, player: SystemPlayer): MediaError | undefined {
  const problem = player.TakeProblem();
  return problem === null ? undefined : errorOf(name, problem[0] as MediaErrorCode, problem[1]);
}

/** The players give the same answer for a missing file as for one that is no media. */
function requireFile(name: string, path: Source['path']): asserts path is string {
  let isFile: boolean;
  try {
    isFile = typeof path === 'string' && statSync(path).isFile();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EACCES' || code === 'EPERM') throw errorOf(name, 'UNSUPPORTED', message);
    throw errorOf(name, 'NOT_FOUND', 'there is no such file');
  }
  if (!isFile) throw errorOf(name, 'UNSUPPORTED', 'it is not a file');
}

function close(player: SystemPlayer | undefined): void {
  player?.Close();
  player?.[Symbol.dispose]();
}

abstract class SystemPlayerBackend extends MediaBackendCommonBase {
  protected abstract readonly isMci: boolean;
  #media: Media | undefined;
  #state = MEDIASTATE_STOPPED;
  #volume = 1;
  #isMuted = false;

  override OnDestroy(): void {
    this.#unload();
  }

  override Load(fileName: string): boolean {
    this.#unload();
    return fileName === '' || this.#load(() => fileSource(fileName));
  }

  override LoadURI(uri: string): boolean {
    this.#unload();
    // True after a failure too, which has been reported.
    this.#load(() => addressSource(uri));
    return true;
  }

  override Play(): boolean {
    const media = this.#media;
    if (media === undefined) return false;
    if (this.#state === MEDIASTATE_PLAYING) return true;
    const isAtEnd = media.length > 0 && media.position >= media.length;
    if (!this.#drive(media, true, isAtEnd && this.IsSeekable() ? media.length : null)) return false;
    this.#state = MEDIASTATE_PLAYING;
    this.QueuePlayEvent();
    return true;
  }

  override Pause(): boolean {
    const media = this.#media;
    if (media === undefined) return false;
    if (this.#state === MEDIASTATE_PAUSED) return true;
    media.position = this.GetPosition();
    if (!this.#drive(media, false, null)) return false;
    this.#state = MEDIASTATE_PAUSED;
    this.QueuePauseEvent();
    return true;
  }

  override Stop(): boolean {
    const media = this.#media;
    if (media === undefined || !this.#rewind(media)) return false;
    // A handler of the STOP at the end that calls Stop asks for what is about to be announced.
    if (this.#state !== MEDIASTATE_STOPPED && media.ending === undefined) this.QueueStopEvent();
    this.#state = MEDIASTATE_STOPPED;
    return true;
  }

  override GetState(): MediaState {
    return this.#state;
  }

  override SetPosition(where: number): boolean {
    const media = this.#media;
    if (media === undefined || !this.IsSeekable()) return false;
    if (!this.#drive(media, this.#state === MEDIASTATE_PLAYING, where)) return false;
    media.position = where;
    if (media.ending !== undefined) media.ending.hasSought = true;
    return true;
  }

  override GetPosition(): number {
    const media = this.#media;
    if (media?.player === undefined) return 0;
    if (this.#state !== MEDIASTATE_PLAYING || media.ending?.hasSought === false) return media.position;
    return Math.min(Math.max(0, Math.round(media.player.GetPosition())), media.length || Infinity);
  }

  override GetDuration(): number {
    return this.#media?.length ?? 0;
  }

  override IsSeekable(): boolean {
    return this.#media?.player?.CanSeek() ?? false;
  }

  override GetFrameDuration(): number {
    const duration = this.#media?.player?.GetFrameDuration() ?? 0;
    return duration > 0 ? duration : super.GetFrameDuration();
  }

  override GetVolume(): number {
    return this.#volume;
  }

  override SetVolume(volume: number): boolean {
    this.#volume = volume;
    this.#applyVolume();
    return true;
  }

  override IsMuted(): boolean {
    return this.#isMuted;
  }

  override SetMuted(muted: boolean): boolean {
    this.#isMuted = muted;
    this.#applyVolume();
    return true;
  }

  override GetPlaybackRate(): number {
    return this.#media?.rate ?? 1;
  }

  override SetPlaybackRate(rate: number): boolean {
    const media = this.#media;
    if (media === undefined || rate < slowestRate || rate > fastestRate) return false;
    if (rate !== media.rate && !media.player?.SetRate(rate)) return false;
    media.rate = rate;
    return true;
  }

  override GetVideoSize(): Size {
    return this.#media?.size ?? new Size(0, 0);
  }

  override Move(): void {
    this.#media?.player?.SetArea(this.GetPictureRect());
  }

  override Snapshot(): Image | null {
    const image = this.#media?.player?.Snapshot();
    return image?.IsOk() ? image : null;
  }

  override GetDownloadProgress(): number {
    return this.#media?.download?.received ?? 0;
  }

  override GetDownloadTotal(): number {
    return this.#media?.download?.total ?? 0;
  }

  /** False if it has failed already. */
  #load(getSource: () => Source): boolean {
    try {
      const source = getSource();
      const media: Media = { name: source.name, length: 0, size: new Size(0, 0), rate: 1, position: 0 };
      this.#media = media;
      if (source.isLocal) this.#open(media, source.path);
      else if (/^https?:/.test(source.uri)) void this.#fetch(media, source);
      else throw errorOf(source.name, 'UNSUPPORTED', 'this backend takes only files and HTTP');
      return true;
    } catch (error) {
      this.#failLoad(error);
      return false;
    }
  }

  async #fetch(media: Media, source: Source): Promise<void> {
    try {
      const path = await (media.download = new Download(source)).fetch();
      if (media === this.#media) this.#open(media, path);
    } catch (error) {
      if (media !== this.#media) return;
      // After a Play that did not wait for the load, the user has heard PLAY.
      const hasStopped = this.#state !== MEDIASTATE_STOPPED;
      this.#failLoad(error);
      if (hasStopped) this.QueueEvent(wxEVT_MEDIA_STATECHANGED);
    }
  }

  #open(media: Media, path: Source['path']): void {
    requireFile(media.name, path);
    const player = new SystemPlayer(this.ctrl, this.isMci, () => {
      this.#onNews(media);
    });
    const isOpen = player.Open(path);
    const error = takeError(media, player);
    // Windows lets some handlers run while it opens a file.
    if (!isOpen || media !== this.#media) {
      close(player);
      if (error !== undefined && media === this.#media) throw error;
      return;
    }
    Object.assign(media, { player, length: Math.round(player.GetDuration()), size: player.GetVideoSize() });
    this.#applyVolume();
    this.Move();
    this.NotifyMovieLoaded();
    if (media !== this.#media) return;
    if (error !== undefined) this.NotifyError(error);
    // Only now, so that the first frame is drawn at the size that the control has taken.
    this.#drive(media, this.#state === MEDIASTATE_PLAYING, null);
  }

  #failLoad(error: unknown): void {
    this.#unload();
    this.NotifyError(error);
  }

  #unload(): void {
    const media = this.#media;
    this.#media = undefined;
    this.#state = MEDIASTATE_STOPPED;
    close(media?.player);
    media?.download?.remove();
  }

  #applyVolume(): void {
    this.#media?.player?.SetVolume(this.#isMuted ? 0 : this.#volume);
  }

  /** Plays or holds, at a position or with null where it is. Media that is still being fetched catches up later. */
  #drive(media: Media, isPlaying: boolean, where: number | null): boolean {
    const { player, length } = media;
    if (player === undefined) return true;
    // There is no frame at the very end, and not every reader can go there.
    const target = where !== null && length > 0 ? Math.min(where, length - 1) : where;
    const hasObeyed = isPlaying ? player.Play(target) : player.Hold(target);
    if (media !== this.#media) return false;
    const error = takeError(media, player);
    if (error !== undefined) this.NotifyError(error);
    return hasObeyed;
  }

  #rewind(media: Media): boolean {
    const hasMoved = this.#state !== MEDIASTATE_STOPPED || media.position > 0;
    media.position = 0;
    return !hasMoved || this.#drive(media, false, 0);
  }

  #onNews(media: Media): void {
    const { player } = media;
    if (media !== this.#media || player === undefined) return;
    const error = takeError(media, player);
    if (error !== undefined) {
      this.NotifyError(error);
      this.Stop();
    } else if (player.HasEnded() && this.#state === MEDIASTATE_PLAYING && media.ending === undefined) {
      this.#onEnd(media);
    }
  }

  #onEnd(media: Media): void {
    media.position = media.length || this.GetPosition();
    const ending: Ending = (media.ending = { hasSought: false });
    const isAllowed = this.SendStopEvent();
    if (media !== this.#media) return;
    if (!isAllowed && !ending.hasSought && this.#state === MEDIASTATE_PLAYING) this.Pause();
    media.ending = undefined;
    if (isAllowed) {
      this.#rewind(media);
      this.#state = MEDIASTATE_STOPPED;
      this.QueueFinishEvent();
    } else if (this.#state === MEDIASTATE_STOPPED) {
      this.QueueEvent(wxEVT_MEDIA_STATECHANGED);
    } else if (this.#state === MEDIASTATE_PLAYING) {
      // A handler that showed a dialog may have let it reach the end again.
      this.#onNews(media);
    }
  }
}

export class GraphBackend extends SystemPlayerBackend {
  protected readonly isMci = false;
}

export class MciBackend extends SystemPlayerBackend {
  protected readonly isMci = true;
}
