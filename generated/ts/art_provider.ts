// Generated from swig/interfaces/core/art_provider.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(19);
const { numbers: n, strings: s } = rt.constants('art_provider');

export const ART_TOOLBAR: string = s[0]!;
export const ART_MENU: string = s[1]!;
export const ART_FRAME_ICON: string = s[2]!;
export const ART_CMN_DIALOG: string = s[3]!;
export const ART_HELP_BROWSER: string = s[4]!;
export const ART_MESSAGE_BOX: string = s[5]!;
export const ART_BUTTON: string = s[6]!;
export const ART_LIST: string = s[7]!;
export const ART_OTHER: string = s[8]!;
export const ART_ADD_BOOKMARK: string = s[9]!;
export const ART_DEL_BOOKMARK: string = s[10]!;
export const ART_HELP_SIDE_PANEL: string = s[11]!;
export const ART_HELP_SETTINGS: string = s[12]!;
export const ART_HELP_BOOK: string = s[13]!;
export const ART_HELP_FOLDER: string = s[14]!;
export const ART_HELP_PAGE: string = s[15]!;
export const ART_GO_BACK: string = s[16]!;
export const ART_GO_FORWARD: string = s[17]!;
export const ART_GO_UP: string = s[18]!;
export const ART_GO_DOWN: string = s[19]!;
export const ART_GO_TO_PARENT: string = s[20]!;
export const ART_GO_HOME: string = s[21]!;
export const ART_GOTO_FIRST: string = s[22]!;
export const ART_GOTO_LAST: string = s[23]!;
export const ART_FILE_OPEN: string = s[24]!;
export const ART_FILE_SAVE: string = s[25]!;
export const ART_FILE_SAVE_AS: string = s[26]!;
export const ART_PRINT: string = s[27]!;
export const ART_HELP: string = s[28]!;
export const ART_TIP: string = s[29]!;
export const ART_REPORT_VIEW: string = s[30]!;
export const ART_LIST_VIEW: string = s[31]!;
export const ART_NEW_DIR: string = s[32]!;
export const ART_HARDDISK: string = s[33]!;
export const ART_FLOPPY: string = s[34]!;
export const ART_CDROM: string = s[35]!;
export const ART_REMOVABLE: string = s[36]!;
export const ART_FOLDER: string = s[37]!;
export const ART_FOLDER_OPEN: string = s[38]!;
export const ART_GO_DIR_UP: string = s[39]!;
export const ART_EXECUTABLE_FILE: string = s[40]!;
export const ART_NORMAL_FILE: string = s[41]!;
export const ART_TICK_MARK: string = s[42]!;
export const ART_CROSS_MARK: string = s[43]!;
export const ART_ERROR: string = s[44]!;
export const ART_QUESTION: string = s[45]!;
export const ART_WARNING: string = s[46]!;
export const ART_INFORMATION: string = s[47]!;
export const ART_MISSING_IMAGE: string = s[48]!;
export const ART_COPY: string = s[49]!;
export const ART_CUT: string = s[50]!;
export const ART_PASTE: string = s[51]!;
export const ART_DELETE: string = s[52]!;
export const ART_NEW: string = s[53]!;
export const ART_UNDO: string = s[54]!;
export const ART_REDO: string = s[55]!;
export const ART_PLUS: string = s[56]!;
export const ART_MINUS: string = s[57]!;
export const ART_CLOSE: string = s[58]!;
export const ART_QUIT: string = s[59]!;
export const ART_FIND: string = s[60]!;
export const ART_FIND_AND_REPLACE: string = s[61]!;
export const ART_FULL_SCREEN: string = s[62]!;
export const ART_EDIT: string = s[63]!;
export const ART_WX_LOGO: string = s[64]!;
export const ART_REFRESH: string = s[65]!;
export const ART_STOP: string = s[66]!;

/** Finds the desktop's standard pictures. A subclass can supply its own.
 * @see https://docs.wxwidgets.org/3.2/classwx_art_provider.html */
export class ArtProvider extends Object {
  declare private readonly $ArtProvider: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetBitmap(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  static GetBitmap(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  static GetBitmap(...none: never): wx.Bitmap;
  static GetBitmap(...none: never): wx.Bitmap;
  static GetBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  static GetBitmap(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ArtProvider.GetBitmap', ['Bitmap id:string client=string size=Size'], { static: true })(this, a); }
  static GetBitmapBundle(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  static GetBitmapBundle(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  static GetBitmapBundle(...none: never): wx.BitmapBundle;
  static GetBitmapBundle(...none: never): wx.BitmapBundle;
  static GetBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  static GetBitmapBundle(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ArtProvider.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image id:string client=string size=Size'], { static: true })(this, a); }
  static GetIcon(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Icon;
  static GetIcon(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  static GetIcon(...none: never): wx.Icon;
  static GetIcon(...none: never): wx.Icon;
  static GetIcon<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  static GetIcon(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ArtProvider.GetIcon', ['Icon id:string client=string size=Size'], { static: true })(this, a); }
  static GetNativeDIPSizeHint(client: string): rt.Size;
  static GetNativeDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  static GetNativeDIPSizeHint(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ArtProvider.GetNativeDIPSizeHint', ['Size client:string'], { static: true })(this, a); }
  static GetNativeSizeHint(client: string, win?: wx.Window | null): rt.Size;
  static GetNativeSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  static GetNativeSizeHint(...none: never): rt.Size;
  static GetNativeSizeHint(...none: never): rt.Size;
  static GetNativeSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  static GetNativeSizeHint(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ArtProvider.GetNativeSizeHint', ['Size client:string win=Window?'], { static: true })(this, a); }
  static GetDIPSizeHint(client: string): rt.Size;
  static GetDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  static GetDIPSizeHint(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ArtProvider.GetDIPSizeHint', ['Size client:string'], { static: true })(this, a); }
  static GetSizeHint(client: string, win?: wx.Window | null): rt.Size;
  static GetSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  static GetSizeHint(...none: never): rt.Size;
  static GetSizeHint(...none: never): rt.Size;
  static GetSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  static GetSizeHint(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ArtProvider.GetSizeHint', ['Size client:string win=Window?'], { static: true })(this, a); }
  static GetIconBundle(id: string, client?: string): wx.IconBundle;
  static GetIconBundle(...args: rt.Keywords<{ id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  static GetIconBundle(...none: never): wx.IconBundle;
  static GetIconBundle(...none: never): wx.IconBundle;
  static GetIconBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  static GetIconBundle(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ArtProvider.GetIconBundle', ['IconBundle id:string client=string'], { static: true })(this, a); }
  static HasNativeProvider(): boolean;
  static HasNativeProvider(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ArtProvider.HasNativeProvider', ['bool'], { static: true })(this, a); }
  static GetMessageBoxIconId(flags: number): string;
  static GetMessageBoxIconId(...args: rt.Keywords<{ flags: number }, ['flags']>): string;
  static GetMessageBoxIconId(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ArtProvider.GetMessageBoxIconId', ['string flags:int'], { static: true })(this, a); }
  static GetMessageBoxIcon(flags: number): wx.Icon;
  static GetMessageBoxIcon(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Icon;
  static GetMessageBoxIcon(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ArtProvider.GetMessageBoxIcon', ['Icon flags:int'], { static: true })(this, a); }
  static Push(provider: wx.ArtProvider): void;
  static Push(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  static Push(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ArtProvider.Push', ['void provider:ArtProvider'], { static: true })(this, a); }
  static PushBack(provider: wx.ArtProvider): void;
  static PushBack(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  static PushBack(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ArtProvider.PushBack', ['void provider:ArtProvider'], { static: true })(this, a); }
  static Delete(provider: wx.ArtProvider): boolean;
  static Delete(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
  static Delete(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ArtProvider.Delete', ['bool provider:ArtProvider'], { static: true })(this, a); }
  static Pop(): boolean;
  static Pop(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ArtProvider.Pop', ['bool'], { static: true })(this, a); }
  static Remove(provider: wx.ArtProvider): boolean;
  static Remove(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
  static Remove(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ArtProvider.Remove', ['bool provider:ArtProvider'], { static: true })(this, a); }
  // The bundle defers the rest of ArtProvider.
  CreateBitmap(id: string, client: string, size: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  CreateBitmap(...args: rt.Keywords<{ id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  CreateBitmap(...none: never): wx.Bitmap;
  CreateBitmap(...none: never): wx.Bitmap;
  CreateBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  CreateBitmap(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ArtProvider.CreateBitmap', ['Bitmap id:string client:string size:Size'], { slot: 0 })(this, a); }
  CreateBitmapBundle(id: string, client: string, size: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  CreateBitmapBundle(...args: rt.Keywords<{ id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  CreateBitmapBundle(...none: never): wx.BitmapBundle;
  CreateBitmapBundle(...none: never): wx.BitmapBundle;
  CreateBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client: string; size: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  CreateBitmapBundle(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ArtProvider.CreateBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image id:string client:string size:Size'], { slot: 1 })(this, a); }
  CreateIconBundle(id: string, client: string): wx.IconBundle;
  CreateIconBundle(...args: rt.Keywords<{ id: string; client: string }, ['id', 'client']>): wx.IconBundle;
  CreateIconBundle(...none: never): wx.IconBundle;
  CreateIconBundle(...none: never): wx.IconBundle;
  CreateIconBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client: string }, ['id', 'client']>): wx.IconBundle;
  CreateIconBundle(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ArtProvider.CreateIconBundle', ['IconBundle id:string client:string'], { slot: 2 })(this, a); }
}
rt.define(ArtProvider, 'ArtProvider', () => ({ headlessWhenEmpty: true, constructors: ['void'], virtuals: [[0, 'CreateBitmap', 'Bitmap id:string client:string size:Size', false], [1, 'CreateBitmapBundle', 'BitmapBundle|Bitmap|Icon|Image id:string client:string size:Size', false], [2, 'CreateIconBundle', 'IconBundle id:string client:string', false]] }));
export interface ArtProvider {
  GetBitmap(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Bitmap;
  GetBitmap(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  GetBitmap(...none: never): wx.Bitmap;
  GetBitmap(...none: never): wx.Bitmap;
  GetBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Bitmap;
  GetBitmapBundle(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.BitmapBundle;
  GetBitmapBundle(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  GetBitmapBundle(...none: never): wx.BitmapBundle;
  GetBitmapBundle(...none: never): wx.BitmapBundle;
  GetBitmapBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.BitmapBundle;
  GetIcon(id: string, client?: string, size?: rt.SizeLike | rt.NumberArray): wx.Icon;
  GetIcon(...args: rt.Keywords<{ id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon(...none: never): wx.Icon;
  GetIcon<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string; size?: rt.SizeLike | rt.NumberArray }, ['id', 'client', 'size']>): wx.Icon;
  GetNativeDIPSizeHint(client: string): rt.Size;
  GetNativeDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  GetNativeSizeHint(client: string, win?: wx.Window | null): rt.Size;
  GetNativeSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  GetNativeSizeHint(...none: never): rt.Size;
  GetNativeSizeHint(...none: never): rt.Size;
  GetNativeSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  GetDIPSizeHint(client: string): rt.Size;
  GetDIPSizeHint(...args: rt.Keywords<{ client: string }, ['client']>): rt.Size;
  GetSizeHint(client: string, win?: wx.Window | null): rt.Size;
  GetSizeHint(...args: rt.Keywords<{ client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  GetSizeHint(...none: never): rt.Size;
  GetSizeHint(...none: never): rt.Size;
  GetSizeHint<A extends unknown[]>(...args: rt.Explained<A, { client: string; win?: wx.Window | null }, ['client', 'win']>): rt.Size;
  GetIconBundle(id: string, client?: string): wx.IconBundle;
  GetIconBundle(...args: rt.Keywords<{ id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  GetIconBundle(...none: never): wx.IconBundle;
  GetIconBundle(...none: never): wx.IconBundle;
  GetIconBundle<A extends unknown[]>(...args: rt.Explained<A, { id: string; client?: string }, ['id', 'client']>): wx.IconBundle;
  HasNativeProvider(): boolean;
  GetMessageBoxIconId(flags: number): string;
  GetMessageBoxIconId(...args: rt.Keywords<{ flags: number }, ['flags']>): string;
  GetMessageBoxIcon(flags: number): wx.Icon;
  GetMessageBoxIcon(...args: rt.Keywords<{ flags: number }, ['flags']>): wx.Icon;
  Push(provider: wx.ArtProvider): void;
  Push(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  PushBack(provider: wx.ArtProvider): void;
  PushBack(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): void;
  Delete(provider: wx.ArtProvider): boolean;
  Delete(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
  Pop(): boolean;
  Remove(provider: wx.ArtProvider): boolean;
  Remove(...args: rt.Keywords<{ provider: wx.ArtProvider }, ['provider']>): boolean;
}

