// Generated from swig/interfaces/internal/file_type_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(2);


/** The file name and MIME type to fill into a command.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html */
export class MessageParameters extends rt.Wrapper {
  declare private readonly $MessageParameters: never;
  constructor(filename?: string, mimetype?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ filename?: string; mimetype?: string }, ['filename', 'mimetype']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MessageParameters.
  GetFileName(): string;
  GetFileName(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MessageParameters.GetFileName', ['string'], { headless: true })(this, a); }
  GetMimeType(): string;
  GetMimeType(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MessageParameters.GetMimeType', ['string'], { headless: true })(this, a); }
  get FileName(): string { return this.GetFileName(); }
  get MimeType(): string { return this.GetMimeType(); }
}
rt.define(MessageParameters, 'MessageParameters', () => ({ headless: true, constructors: ['void filename=string mimetype=string'], virtuals: [] }));

