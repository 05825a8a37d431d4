// Generated from swig/interfaces/core/art_provider.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './art_provider.members.js';
import { Object } from './object.js';

const m = rt.linkTable(19);
const { numbers: n, strings: s } = constants('art_provider');

export const ART_TOOLBAR = s[0];
export const ART_MENU = s[1];
export const ART_FRAME_ICON = s[2];
export const ART_CMN_DIALOG = s[3];
export const ART_HELP_BROWSER = s[4];
export const ART_MESSAGE_BOX = s[5];
export const ART_BUTTON = s[6];
export const ART_LIST = s[7];
export const ART_OTHER = s[8];
export const ART_ADD_BOOKMARK = s[9];
export const ART_DEL_BOOKMARK = s[10];
export const ART_HELP_SIDE_PANEL = s[11];
export const ART_HELP_SETTINGS = s[12];
export const ART_HELP_BOOK = s[13];
export const ART_HELP_FOLDER = s[14];
export const ART_HELP_PAGE = s[15];
export const ART_GO_BACK = s[16];
export const ART_GO_FORWARD = s[17];
export const ART_GO_UP = s[18];
export const ART_GO_DOWN = s[19];
export const ART_GO_TO_PARENT = s[20];
export const ART_GO_HOME = s[21];
export const ART_GOTO_FIRST = s[22];
export const ART_GOTO_LAST = s[23];
export const ART_FILE_OPEN = s[24];
export const ART_FILE_SAVE = s[25];
export const ART_FILE_SAVE_AS = s[26];
export const ART_PRINT = s[27];
export const ART_HELP = s[28];
export const ART_TIP = s[29];
export const ART_REPORT_VIEW = s[30];
export const ART_LIST_VIEW = s[31];
export const ART_NEW_DIR = s[32];
export const ART_HARDDISK = s[33];
export const ART_FLOPPY = s[34];
export const ART_CDROM = s[35];
export const ART_REMOVABLE = s[36];
export const ART_FOLDER = s[37];
export const ART_FOLDER_OPEN = s[38];
export const ART_GO_DIR_UP = s[39];
export const ART_EXECUTABLE_FILE = s[40];
export const ART_NORMAL_FILE = s[41];
export const ART_TICK_MARK = s[42];
export const ART_CROSS_MARK = s[43];
export const ART_ERROR = s[44];
export const ART_QUESTION = s[45];
export const ART_WARNING = s[46];
export const ART_INFORMATION = s[47];
export const ART_MISSING_IMAGE = s[48];
export const ART_COPY = s[49];
export const ART_CUT = s[50];
export const ART_PASTE = s[51];
export const ART_DELETE = s[52];
export const ART_NEW = s[53];
export const ART_UNDO = s[54];
export const ART_REDO = s[55];
export const ART_PLUS = s[56];
export const ART_MINUS = s[57];
export const ART_CLOSE = s[58];
export const ART_QUIT = s[59];
export const ART_FIND = s[60];
export const ART_FIND_AND_REPLACE = s[61];
export const ART_FULL_SCREEN = s[62];
export const ART_EDIT = s[63];
export const ART_WX_LOGO = s[64];
export const ART_REFRESH = s[65];
export const ART_STOP = s[66];

export class ArtProvider extends Object {
  static GetBitmap(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ArtProvider.GetBitmap', ['Bitmap id:string client=string size=Size'], { static: true })(this, a); }
  static GetBitmapBundle(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ArtProvider.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image id:string client=string size=Size'], { static: true })(this, a); }
  static GetIcon(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ArtProvider.GetIcon', ['Icon id:string client=string size=Size'], { static: true })(this, a); }
  static GetNativeDIPSizeHint(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ArtProvider.GetNativeDIPSizeHint', ['Size client:string'], { static: true })(this, a); }
  static GetNativeSizeHint(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ArtProvider.GetNativeSizeHint', ['Size client:string win=Window?'], { static: true })(this, a); }
  static GetDIPSizeHint(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ArtProvider.GetDIPSizeHint', ['Size client:string'], { static: true })(this, a); }
  static GetSizeHint(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ArtProvider.GetSizeHint', ['Size client:string win=Window?'], { static: true })(this, a); }
  static GetIconBundle(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ArtProvider.GetIconBundle', ['IconBundle id:string client=string'], { static: true })(this, a); }
  static HasNativeProvider(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ArtProvider.HasNativeProvider', ['bool'], { static: true })(this, a); }
  static GetMessageBoxIconId(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ArtProvider.GetMessageBoxIconId', ['string flags:int'], { static: true })(this, a); }
  static GetMessageBoxIcon(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ArtProvider.GetMessageBoxIcon', ['Icon flags:int'], { static: true })(this, a); }
  static Push(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ArtProvider.Push', ['void provider:ArtProvider'], { static: true })(this, a); }
  static PushBack(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ArtProvider.PushBack', ['void provider:ArtProvider'], { static: true })(this, a); }
  static Delete(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ArtProvider.Delete', ['bool provider:ArtProvider'], { static: true })(this, a); }
  static Pop(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ArtProvider.Pop', ['bool'], { static: true })(this, a); }
  static Remove(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ArtProvider.Remove', ['bool provider:ArtProvider'], { static: true })(this, a); }
}
rt.defer(ArtProvider, 'ArtProvider', m, members.ArtProvider);
