// Generated from swig/interfaces/core/internal/file_type_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** The file name and MIME type to fill into a command.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html */
export declare class MessageParameters extends rt.Wrapper {
  private readonly $MessageParameters;
  constructor(filename?: string, mimetype?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ filename?: string; mimetype?: string }, ['filename', 'mimetype']>);
  GetFileName(): string;
  GetMimeType(): string;
  get FileName(): string;
  get MimeType(): string;
}

