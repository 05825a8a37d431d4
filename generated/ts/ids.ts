// Generated from swig/interfaces/core/ids.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(4);
const { numbers: n, strings: s } = rt.constants('ids');

export enum StandardID {
  ID_AUTO_LOWEST = n[0]!,
  ID_AUTO_HIGHEST = n[1]!,
  ID_NONE = n[2]!,
  ID_SEPARATOR = n[3]!,
  ID_ANY = n[4]!,
  ID_LOWEST = n[5]!,
  ID_OPEN = n[6]!,
  ID_CLOSE = n[7]!,
  ID_NEW = n[8]!,
  ID_SAVE = n[9]!,
  ID_SAVEAS = n[10]!,
  ID_REVERT = n[11]!,
  ID_EXIT = n[12]!,
  ID_UNDO = n[13]!,
  ID_REDO = n[14]!,
  ID_HELP = n[15]!,
  ID_PRINT = n[16]!,
  ID_PRINT_SETUP = n[17]!,
  ID_PAGE_SETUP = n[18]!,
  ID_PREVIEW = n[19]!,
  ID_ABOUT = n[20]!,
  ID_HELP_CONTENTS = n[21]!,
  ID_HELP_INDEX = n[22]!,
  ID_HELP_SEARCH = n[23]!,
  ID_HELP_COMMANDS = n[24]!,
  ID_HELP_PROCEDURES = n[25]!,
  ID_HELP_CONTEXT = n[26]!,
  ID_CLOSE_ALL = n[27]!,
  ID_PREFERENCES = n[28]!,
  ID_EDIT = n[29]!,
  ID_CUT = n[30]!,
  ID_COPY = n[31]!,
  ID_PASTE = n[32]!,
  ID_CLEAR = n[33]!,
  ID_FIND = n[34]!,
  ID_DUPLICATE = n[35]!,
  ID_SELECTALL = n[36]!,
  ID_DELETE = n[37]!,
  ID_REPLACE = n[38]!,
  ID_REPLACE_ALL = n[39]!,
  ID_PROPERTIES = n[40]!,
  ID_VIEW_DETAILS = n[41]!,
  ID_VIEW_LARGEICONS = n[42]!,
  ID_VIEW_SMALLICONS = n[43]!,
  ID_VIEW_LIST = n[44]!,
  ID_VIEW_SORTDATE = n[45]!,
  ID_VIEW_SORTNAME = n[46]!,
  ID_VIEW_SORTSIZE = n[47]!,
  ID_VIEW_SORTTYPE = n[48]!,
  ID_FILE = n[49]!,
  ID_FILE1 = n[50]!,
  ID_FILE2 = n[51]!,
  ID_FILE3 = n[52]!,
  ID_FILE4 = n[53]!,
  ID_FILE5 = n[54]!,
  ID_FILE6 = n[55]!,
  ID_FILE7 = n[56]!,
  ID_FILE8 = n[57]!,
  ID_FILE9 = n[58]!,
  ID_OK = n[59]!,
  ID_CANCEL = n[60]!,
  ID_APPLY = n[61]!,
  ID_YES = n[62]!,
  ID_NO = n[63]!,
  ID_STATIC = n[64]!,
  ID_FORWARD = n[65]!,
  ID_BACKWARD = n[66]!,
  ID_DEFAULT = n[67]!,
  ID_MORE = n[68]!,
  ID_SETUP = n[69]!,
  ID_RESET = n[70]!,
  ID_CONTEXT_HELP = n[71]!,
  ID_YESTOALL = n[72]!,
  ID_NOTOALL = n[73]!,
  ID_ABORT = n[74]!,
  ID_RETRY = n[75]!,
  ID_IGNORE = n[76]!,
  ID_ADD = n[77]!,
  ID_REMOVE = n[78]!,
  ID_UP = n[79]!,
  ID_DOWN = n[80]!,
  ID_HOME = n[81]!,
  ID_REFRESH = n[82]!,
  ID_STOP = n[83]!,
  ID_INDEX = n[84]!,
  ID_BOLD = n[85]!,
  ID_ITALIC = n[86]!,
  ID_JUSTIFY_CENTER = n[87]!,
  ID_JUSTIFY_FILL = n[88]!,
  ID_JUSTIFY_RIGHT = n[89]!,
  ID_JUSTIFY_LEFT = n[90]!,
  ID_UNDERLINE = n[91]!,
  ID_INDENT = n[92]!,
  ID_UNINDENT = n[93]!,
  ID_ZOOM_100 = n[94]!,
  ID_ZOOM_FIT = n[95]!,
  ID_ZOOM_IN = n[96]!,
  ID_ZOOM_OUT = n[97]!,
  ID_UNDELETE = n[98]!,
  ID_REVERT_TO_SAVED = n[99]!,
  ID_CDROM = n[100]!,
  ID_CONVERT = n[101]!,
  ID_EXECUTE = n[102]!,
  ID_FLOPPY = n[103]!,
  ID_HARDDISK = n[104]!,
  ID_BOTTOM = n[105]!,
  ID_FIRST = n[106]!,
  ID_LAST = n[107]!,
  ID_TOP = n[108]!,
  ID_INFO = n[109]!,
  ID_JUMP_TO = n[110]!,
  ID_NETWORK = n[111]!,
  ID_SELECT_COLOR = n[112]!,
  ID_SELECT_FONT = n[113]!,
  ID_SORT_ASCENDING = n[114]!,
  ID_SORT_DESCENDING = n[115]!,
  ID_SPELL_CHECK = n[116]!,
  ID_STRIKETHROUGH = n[117]!,
  ID_SYSTEM_MENU = n[118]!,
  ID_CLOSE_FRAME = n[119]!,
  ID_MOVE_FRAME = n[120]!,
  ID_RESIZE_FRAME = n[121]!,
  ID_MAXIMIZE_FRAME = n[122]!,
  ID_ICONIZE_FRAME = n[123]!,
  ID_RESTORE_FRAME = n[124]!,
  ID_MDI_WINDOW_FIRST = n[125]!,
  ID_MDI_WINDOW_CASCADE = n[126]!,
  ID_MDI_WINDOW_TILE_HORZ = n[127]!,
  ID_MDI_WINDOW_TILE_VERT = n[128]!,
  ID_MDI_WINDOW_ARRANGE_ICONS = n[129]!,
  ID_MDI_WINDOW_PREV = n[130]!,
  ID_MDI_WINDOW_NEXT = n[131]!,
  ID_MDI_WINDOW_LAST = n[132]!,
  ID_FILEDLGG = n[133]!,
  ID_FILECTRL = n[134]!,
  ID_HIGHEST = n[135]!,
}
export const ID_AUTO_LOWEST = StandardID.ID_AUTO_LOWEST;
export const ID_AUTO_HIGHEST = StandardID.ID_AUTO_HIGHEST;
export const ID_NONE = StandardID.ID_NONE;
export const ID_SEPARATOR = StandardID.ID_SEPARATOR;
export const ID_ANY = StandardID.ID_ANY;
export const ID_LOWEST = StandardID.ID_LOWEST;
export const ID_OPEN = StandardID.ID_OPEN;
export const ID_CLOSE = StandardID.ID_CLOSE;
export const ID_NEW = StandardID.ID_NEW;
export const ID_SAVE = StandardID.ID_SAVE;
export const ID_SAVEAS = StandardID.ID_SAVEAS;
export const ID_REVERT = StandardID.ID_REVERT;
export const ID_EXIT = StandardID.ID_EXIT;
export const ID_UNDO = StandardID.ID_UNDO;
export const ID_REDO = StandardID.ID_REDO;
export const ID_HELP = StandardID.ID_HELP;
export const ID_PRINT = StandardID.ID_PRINT;
export const ID_PRINT_SETUP = StandardID.ID_PRINT_SETUP;
export const ID_PAGE_SETUP = StandardID.ID_PAGE_SETUP;
export const ID_PREVIEW = StandardID.ID_PREVIEW;
export const ID_ABOUT = StandardID.ID_ABOUT;
export const ID_HELP_CONTENTS = StandardID.ID_HELP_CONTENTS;
export const ID_HELP_INDEX = StandardID.ID_HELP_INDEX;
export const ID_HELP_SEARCH = StandardID.ID_HELP_SEARCH;
export const ID_HELP_COMMANDS = StandardID.ID_HELP_COMMANDS;
export const ID_HELP_PROCEDURES = StandardID.ID_HELP_PROCEDURES;
export const ID_HELP_CONTEXT = StandardID.ID_HELP_CONTEXT;
export const ID_CLOSE_ALL = StandardID.ID_CLOSE_ALL;
export const ID_PREFERENCES = StandardID.ID_PREFERENCES;
export const ID_EDIT = StandardID.ID_EDIT;
export const ID_CUT = StandardID.ID_CUT;
export const ID_COPY = StandardID.ID_COPY;
export const ID_PASTE = StandardID.ID_PASTE;
export const ID_CLEAR = StandardID.ID_CLEAR;
export const ID_FIND = StandardID.ID_FIND;
export const ID_DUPLICATE = StandardID.ID_DUPLICATE;
export const ID_SELECTALL = StandardID.ID_SELECTALL;
export const ID_DELETE = StandardID.ID_DELETE;
export const ID_REPLACE = StandardID.ID_REPLACE;
export const ID_REPLACE_ALL = StandardID.ID_REPLACE_ALL;
export const ID_PROPERTIES = StandardID.ID_PROPERTIES;
export const ID_VIEW_DETAILS = StandardID.ID_VIEW_DETAILS;
export const ID_VIEW_LARGEICONS = StandardID.ID_VIEW_LARGEICONS;
export const ID_VIEW_SMALLICONS = StandardID.ID_VIEW_SMALLICONS;
export const ID_VIEW_LIST = StandardID.ID_VIEW_LIST;
export const ID_VIEW_SORTDATE = StandardID.ID_VIEW_SORTDATE;
export const ID_VIEW_SORTNAME = StandardID.ID_VIEW_SORTNAME;
export const ID_VIEW_SORTSIZE = StandardID.ID_VIEW_SORTSIZE;
export const ID_VIEW_SORTTYPE = StandardID.ID_VIEW_SORTTYPE;
export const ID_FILE = StandardID.ID_FILE;
export const ID_FILE1 = StandardID.ID_FILE1;
export const ID_FILE2 = StandardID.ID_FILE2;
export const ID_FILE3 = StandardID.ID_FILE3;
export const ID_FILE4 = StandardID.ID_FILE4;
export const ID_FILE5 = StandardID.ID_FILE5;
export const ID_FILE6 = StandardID.ID_FILE6;
export const ID_FILE7 = StandardID.ID_FILE7;
export const ID_FILE8 = StandardID.ID_FILE8;
export const ID_FILE9 = StandardID.ID_FILE9;
export const ID_OK = StandardID.ID_OK;
export const ID_CANCEL = StandardID.ID_CANCEL;
export const ID_APPLY = StandardID.ID_APPLY;
export const ID_YES = StandardID.ID_YES;
export const ID_NO = StandardID.ID_NO;
export const ID_STATIC = StandardID.ID_STATIC;
export const ID_FORWARD = StandardID.ID_FORWARD;
export const ID_BACKWARD = StandardID.ID_BACKWARD;
export const ID_DEFAULT = StandardID.ID_DEFAULT;
export const ID_MORE = StandardID.ID_MORE;
export const ID_SETUP = StandardID.ID_SETUP;
export const ID_RESET = StandardID.ID_RESET;
export const ID_CONTEXT_HELP = StandardID.ID_CONTEXT_HELP;
export const ID_YESTOALL = StandardID.ID_YESTOALL;
export const ID_NOTOALL = StandardID.ID_NOTOALL;
export const ID_ABORT = StandardID.ID_ABORT;
export const ID_RETRY = StandardID.ID_RETRY;
export const ID_IGNORE = StandardID.ID_IGNORE;
export const ID_ADD = StandardID.ID_ADD;
export const ID_REMOVE = StandardID.ID_REMOVE;
export const ID_UP = StandardID.ID_UP;
export const ID_DOWN = StandardID.ID_DOWN;
export const ID_HOME = StandardID.ID_HOME;
export const ID_REFRESH = StandardID.ID_REFRESH;
export const ID_STOP = StandardID.ID_STOP;
export const ID_INDEX = StandardID.ID_INDEX;
export const ID_BOLD = StandardID.ID_BOLD;
export const ID_ITALIC = StandardID.ID_ITALIC;
export const ID_JUSTIFY_CENTER = StandardID.ID_JUSTIFY_CENTER;
export const ID_JUSTIFY_FILL = StandardID.ID_JUSTIFY_FILL;
export const ID_JUSTIFY_RIGHT = StandardID.ID_JUSTIFY_RIGHT;
export const ID_JUSTIFY_LEFT = StandardID.ID_JUSTIFY_LEFT;
export const ID_UNDERLINE = StandardID.ID_UNDERLINE;
export const ID_INDENT = StandardID.ID_INDENT;
export const ID_UNINDENT = StandardID.ID_UNINDENT;
export const ID_ZOOM_100 = StandardID.ID_ZOOM_100;
export const ID_ZOOM_FIT = StandardID.ID_ZOOM_FIT;
export const ID_ZOOM_IN = StandardID.ID_ZOOM_IN;
export const ID_ZOOM_OUT = StandardID.ID_ZOOM_OUT;
export const ID_UNDELETE = StandardID.ID_UNDELETE;
export const ID_REVERT_TO_SAVED = StandardID.ID_REVERT_TO_SAVED;
export const ID_CDROM = StandardID.ID_CDROM;
export const ID_CONVERT = StandardID.ID_CONVERT;
export const ID_EXECUTE = StandardID.ID_EXECUTE;
export const ID_FLOPPY = StandardID.ID_FLOPPY;
export const ID_HARDDISK = StandardID.ID_HARDDISK;
export const ID_BOTTOM = StandardID.ID_BOTTOM;
export const ID_FIRST = StandardID.ID_FIRST;
export const ID_LAST = StandardID.ID_LAST;
export const ID_TOP = StandardID.ID_TOP;
export const ID_INFO = StandardID.ID_INFO;
export const ID_JUMP_TO = StandardID.ID_JUMP_TO;
export const ID_NETWORK = StandardID.ID_NETWORK;
export const ID_SELECT_COLOR = StandardID.ID_SELECT_COLOR;
export const ID_SELECT_FONT = StandardID.ID_SELECT_FONT;
export const ID_SORT_ASCENDING = StandardID.ID_SORT_ASCENDING;
export const ID_SORT_DESCENDING = StandardID.ID_SORT_DESCENDING;
export const ID_SPELL_CHECK = StandardID.ID_SPELL_CHECK;
export const ID_STRIKETHROUGH = StandardID.ID_STRIKETHROUGH;
export const ID_SYSTEM_MENU = StandardID.ID_SYSTEM_MENU;
export const ID_CLOSE_FRAME = StandardID.ID_CLOSE_FRAME;
export const ID_MOVE_FRAME = StandardID.ID_MOVE_FRAME;
export const ID_RESIZE_FRAME = StandardID.ID_RESIZE_FRAME;
export const ID_MAXIMIZE_FRAME = StandardID.ID_MAXIMIZE_FRAME;
export const ID_ICONIZE_FRAME = StandardID.ID_ICONIZE_FRAME;
export const ID_RESTORE_FRAME = StandardID.ID_RESTORE_FRAME;
export const ID_MDI_WINDOW_FIRST = StandardID.ID_MDI_WINDOW_FIRST;
export const ID_MDI_WINDOW_CASCADE = StandardID.ID_MDI_WINDOW_CASCADE;
export const ID_MDI_WINDOW_TILE_HORZ = StandardID.ID_MDI_WINDOW_TILE_HORZ;
export const ID_MDI_WINDOW_TILE_VERT = StandardID.ID_MDI_WINDOW_TILE_VERT;
export const ID_MDI_WINDOW_ARRANGE_ICONS = StandardID.ID_MDI_WINDOW_ARRANGE_ICONS;
export const ID_MDI_WINDOW_PREV = StandardID.ID_MDI_WINDOW_PREV;
export const ID_MDI_WINDOW_NEXT = StandardID.ID_MDI_WINDOW_NEXT;
export const ID_MDI_WINDOW_LAST = StandardID.ID_MDI_WINDOW_LAST;
export const ID_FILEDLGG = StandardID.ID_FILEDLGG;
export const ID_FILECTRL = StandardID.ID_FILECTRL;
export const ID_HIGHEST = StandardID.ID_HIGHEST;

/** Hands out negative ids that nothing else uses.
 * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html */
export class IdManager extends rt.Wrapper {
  declare private readonly $IdManager: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static ReserveId(count?: number): number;
  static ReserveId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  static ReserveId(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'IdManager.ReserveId', ['int count=int'], { static: true, headless: true })(this, a); }
  static UnreserveId(id: number, count?: number): void;
  static UnreserveId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveId(...none: never): void;
  static UnreserveId(...none: never): void;
  static UnreserveId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveId(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'IdManager.UnreserveId', ['void id:int count=int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of IdManager.
}
rt.define(IdManager, 'IdManager', () => ({ headless: true, constructors: [], virtuals: [] }));
export interface IdManager {
  ReserveId(count?: number): number;
  ReserveId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  UnreserveId(id: number, count?: number): void;
  UnreserveId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  UnreserveId(...none: never): void;
  UnreserveId(...none: never): void;
  UnreserveId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
}

export function NewId(): number;
export function NewId(...a: unknown[]): unknown { return m[2] ? m[2](null, a) : rt.link(m, 2, 'NewId', ['int'], { static: true, headless: true })(null, a); }
export function RegisterId(id: number): void;
export function RegisterId(...args: rt.Keywords<{ id: number }, ['id']>): void;
export function RegisterId(...a: unknown[]): unknown { return m[3] ? m[3](null, a) : rt.link(m, 3, 'RegisterId', ['void id:int'], { static: true, headless: true })(null, a); }
