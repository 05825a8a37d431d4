// Generated from swig/interfaces/core/internal/file_type_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** The file name and MIME type to fill into a command.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html */
export declare class MessageParameters extends rt.Wrapper {
  private readonly $MessageParameters;
  /** The file name and MIME type to fill into a command.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html#a148911b186f3eab01ba3864a4383d826 */
  constructor(filename?: string, mimetype?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The file name and MIME type to fill into a command.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html#a148911b186f3eab01ba3864a4383d826 */
  constructor(...args: rt.KeywordsAnywhere<{ filename?: string; mimetype?: string }, ['filename', 'mimetype']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html#ae886f7e9ec597a5ea53427e38a6c7a38 */
  GetFileName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html#a44475c303e3144dd0c6d218b72cc04e2 */
  GetMimeType(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html#ae886f7e9ec597a5ea53427e38a6c7a38 */
  get FileName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_1_1_message_parameters.html#a44475c303e3144dd0c6d218b72cc04e2 */
  get MimeType(): string;
}

