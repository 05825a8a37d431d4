/** Why a subtitle file cannot be used. Its code and message are those for a MediaError, which would bring in wx. */
export class SubtitleError extends Error {
  override name = 'SubtitleError';
  readonly code: 'NOT_FOUND' | 'UNSUPPORTED';

  constructor(code: SubtitleError['code'], fileName: string, reason: string, options?: ErrorOptions) {
    super(`cannot read subtitles from "${fileName}": ${reason}`, options);
    this.code = code;
  }
}
