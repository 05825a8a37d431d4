// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(17);
const { numbers: n, strings: s } = rt.constants('file_dialog');

export const FD_OPEN: number = n[0]!;
export const FD_SAVE: number = n[1]!;
export const FD_OVERWRITE_PROMPT: number = n[2]!;
export const FD_NO_FOLLOW: number = n[3]!;
export const FD_FILE_MUST_EXIST: number = n[4]!;
export const FD_CHANGE_DIR: number = n[5]!;
export const FD_PREVIEW: number = n[6]!;
export const FD_MULTIPLE: number = n[7]!;
export const FD_SHOW_HIDDEN: number = n[8]!;
export const FD_DEFAULT_STYLE: number = n[9]!;
export const FileDialogNameStr: string = s[0]!;
export const FileSelectorPromptStr: string = s[1]!;
export const FileSelectorDefaultWildcardStr: string = s[2]!;

/** The native dialog for choosing files to open or save.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html */
export class FileDialog extends Dialog {
  declare private readonly $FileDialog: never;
  static { rt.define(this, 'FileDialog', () => ({ ownedByWx: true, constructors: ['void parent:Window? message=string defaultDir=string defaultFile=string wildcard=string style=long pos=Point size=Size name=string'], virtuals: [] })); }
  constructor(parent: wx.Window | null, message?: string, defaultDir?: string, defaultFile?: string, wildcard?: string, style?: number, pos?: rt.PointLike, size?: rt.SizeLike, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window | null; message?: string; defaultDir?: string; defaultFile?: string; wildcard?: string; style?: number; pos?: rt.PointLike; size?: rt.SizeLike; name?: string }, ['parent', 'message', 'defaultDir', 'defaultFile', 'wildcard', 'style', 'pos', 'size', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetCurrentlySelectedFilename(): string;
  GetCurrentlySelectedFilename(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileDialog.GetCurrentlySelectedFilename', ['string'])(this, a); }
  GetCurrentlySelectedFilterIndex(): number;
  GetCurrentlySelectedFilterIndex(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileDialog.GetCurrentlySelectedFilterIndex', ['int'])(this, a); }
  GetDirectory(): string;
  GetDirectory(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileDialog.GetDirectory', ['string'])(this, a); }
  GetExtraControl(): wx.Window | null;
  GetExtraControl(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileDialog.GetExtraControl', ['Window?'])(this, a); }
  GetFilename(): string;
  GetFilename(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileDialog.GetFilename', ['string'])(this, a); }
  GetFilterIndex(): number;
  GetFilterIndex(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileDialog.GetFilterIndex', ['int'])(this, a); }
  GetMessage(): string;
  GetMessage(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileDialog.GetMessage', ['string'])(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileDialog.GetPath', ['string'])(this, a); }
  GetWildcard(): string;
  GetWildcard(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileDialog.GetWildcard', ['string'])(this, a); }
  SetDirectory(directory: string): void;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  SetDirectory(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileDialog.SetDirectory', ['void directory:string'])(this, a); }
  SetFilename(setfilename: string): void;
  SetFilename(...args: rt.Keywords<{ setfilename: string }, ['setfilename']>): void;
  SetFilename(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileDialog.SetFilename', ['void setfilename:string'])(this, a); }
  SetFilterIndex(filterIndex: number): void;
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  SetFilterIndex(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileDialog.SetFilterIndex', ['void filterIndex:int'])(this, a); }
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetMessage(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileDialog.SetMessage', ['void message:string'])(this, a); }
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetPath(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileDialog.SetPath', ['void path:string'])(this, a); }
  SetWildcard(wildCard: string): void;
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  SetWildcard(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileDialog.SetWildcard', ['void wildCard:string'])(this, a); }
  GetFilenames(): (string)[];
  GetFilenames(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FileDialog.GetFilenames', ['string*'])(this, a); }
  GetPaths(): (string)[];
  GetPaths(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FileDialog.GetPaths', ['string*'])(this, a); }
  get CurrentlySelectedFilename(): string { return this.GetCurrentlySelectedFilename(); }
  get CurrentlySelectedFilterIndex(): number { return this.GetCurrentlySelectedFilterIndex(); }
  get Directory(): string { return this.GetDirectory(); }
  set Directory(value: string) { this.SetDirectory(value as never); }
  get ExtraControl(): wx.Window | null { return this.GetExtraControl(); }
  get Filename(): string { return this.GetFilename(); }
  set Filename(value: string) { this.SetFilename(value as never); }
  get Filenames(): (string)[] { return this.GetFilenames(); }
  get FilterIndex(): number { return this.GetFilterIndex(); }
  set FilterIndex(value: number) { this.SetFilterIndex(value as never); }
  get Message(): string { return this.GetMessage(); }
  set Message(value: string) { this.SetMessage(value as never); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
  get Paths(): (string)[] { return this.GetPaths(); }
  get Wildcard(): string { return this.GetWildcard(); }
  set Wildcard(value: string) { this.SetWildcard(value as never); }
}

