// Generated from swig/interfaces/core/ids.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum StandardID {
  ID_AUTO_LOWEST,
  ID_AUTO_HIGHEST,
  ID_NONE,
  ID_SEPARATOR,
  ID_ANY,
  ID_LOWEST,
  ID_OPEN,
  ID_CLOSE,
  ID_NEW,
  ID_SAVE,
  ID_SAVEAS,
  ID_REVERT,
  ID_EXIT,
  ID_UNDO,
  ID_REDO,
  ID_HELP,
  ID_PRINT,
  ID_PRINT_SETUP,
  ID_PAGE_SETUP,
  ID_PREVIEW,
  ID_ABOUT,
  ID_HELP_CONTENTS,
  ID_HELP_INDEX,
  ID_HELP_SEARCH,
  ID_HELP_COMMANDS,
  ID_HELP_PROCEDURES,
  ID_HELP_CONTEXT,
  ID_CLOSE_ALL,
  ID_PREFERENCES,
  ID_EDIT,
  ID_CUT,
  ID_COPY,
  ID_PASTE,
  ID_CLEAR,
  ID_FIND,
  ID_DUPLICATE,
  ID_SELECTALL,
  ID_DELETE,
  ID_REPLACE,
  ID_REPLACE_ALL,
  ID_PROPERTIES,
  ID_VIEW_DETAILS,
  ID_VIEW_LARGEICONS,
  ID_VIEW_SMALLICONS,
  ID_VIEW_LIST,
  ID_VIEW_SORTDATE,
  ID_VIEW_SORTNAME,
  ID_VIEW_SORTSIZE,
  ID_VIEW_SORTTYPE,
  ID_FILE,
  ID_FILE1,
  ID_FILE2,
  ID_FILE3,
  ID_FILE4,
  ID_FILE5,
  ID_FILE6,
  ID_FILE7,
  ID_FILE8,
  ID_FILE9,
  ID_OK,
  ID_CANCEL,
  ID_APPLY,
  ID_YES,
  ID_NO,
  ID_STATIC,
  ID_FORWARD,
  ID_BACKWARD,
  ID_DEFAULT,
  ID_MORE,
  ID_SETUP,
  ID_RESET,
  ID_CONTEXT_HELP,
  ID_YESTOALL,
  ID_NOTOALL,
  ID_ABORT,
  ID_RETRY,
  ID_IGNORE,
  ID_ADD,
  ID_REMOVE,
  ID_UP,
  ID_DOWN,
  ID_HOME,
  ID_REFRESH,
  ID_STOP,
  ID_INDEX,
  ID_BOLD,
  ID_ITALIC,
  ID_JUSTIFY_CENTER,
  ID_JUSTIFY_FILL,
  ID_JUSTIFY_RIGHT,
  ID_JUSTIFY_LEFT,
  ID_UNDERLINE,
  ID_INDENT,
  ID_UNINDENT,
  ID_ZOOM_100,
  ID_ZOOM_FIT,
  ID_ZOOM_IN,
  ID_ZOOM_OUT,
  ID_UNDELETE,
  ID_REVERT_TO_SAVED,
  ID_CDROM,
  ID_CONVERT,
  ID_EXECUTE,
  ID_FLOPPY,
  ID_HARDDISK,
  ID_BOTTOM,
  ID_FIRST,
  ID_LAST,
  ID_TOP,
  ID_INFO,
  ID_JUMP_TO,
  ID_NETWORK,
  ID_SELECT_COLOR,
  ID_SELECT_FONT,
  ID_SORT_ASCENDING,
  ID_SORT_DESCENDING,
  ID_SPELL_CHECK,
  ID_STRIKETHROUGH,
  ID_SYSTEM_MENU,
  ID_CLOSE_FRAME,
  ID_MOVE_FRAME,
  ID_RESIZE_FRAME,
  ID_MAXIMIZE_FRAME,
  ID_ICONIZE_FRAME,
  ID_RESTORE_FRAME,
  ID_MDI_WINDOW_FIRST,
  ID_MDI_WINDOW_CASCADE,
  ID_MDI_WINDOW_TILE_HORZ,
  ID_MDI_WINDOW_TILE_VERT,
  ID_MDI_WINDOW_ARRANGE_ICONS,
  ID_MDI_WINDOW_PREV,
  ID_MDI_WINDOW_NEXT,
  ID_MDI_WINDOW_LAST,
  ID_FILEDLGG,
  ID_FILECTRL,
  ID_HIGHEST,
}
export declare const ID_AUTO_LOWEST = StandardID.ID_AUTO_LOWEST;
export declare const ID_AUTO_HIGHEST = StandardID.ID_AUTO_HIGHEST;
export declare const ID_NONE = StandardID.ID_NONE;
export declare const ID_SEPARATOR = StandardID.ID_SEPARATOR;
export declare const ID_ANY = StandardID.ID_ANY;
export declare const ID_LOWEST = StandardID.ID_LOWEST;
export declare const ID_OPEN = StandardID.ID_OPEN;
export declare const ID_CLOSE = StandardID.ID_CLOSE;
export declare const ID_NEW = StandardID.ID_NEW;
export declare const ID_SAVE = StandardID.ID_SAVE;
export declare const ID_SAVEAS = StandardID.ID_SAVEAS;
export declare const ID_REVERT = StandardID.ID_REVERT;
export declare const ID_EXIT = StandardID.ID_EXIT;
export declare const ID_UNDO = StandardID.ID_UNDO;
export declare const ID_REDO = StandardID.ID_REDO;
export declare const ID_HELP = StandardID.ID_HELP;
export declare const ID_PRINT = StandardID.ID_PRINT;
export declare const ID_PRINT_SETUP = StandardID.ID_PRINT_SETUP;
export declare const ID_PAGE_SETUP = StandardID.ID_PAGE_SETUP;
export declare const ID_PREVIEW = StandardID.ID_PREVIEW;
export declare const ID_ABOUT = StandardID.ID_ABOUT;
export declare const ID_HELP_CONTENTS = StandardID.ID_HELP_CONTENTS;
export declare const ID_HELP_INDEX = StandardID.ID_HELP_INDEX;
export declare const ID_HELP_SEARCH = StandardID.ID_HELP_SEARCH;
export declare const ID_HELP_COMMANDS = StandardID.ID_HELP_COMMANDS;
export declare const ID_HELP_PROCEDURES = StandardID.ID_HELP_PROCEDURES;
export declare const ID_HELP_CONTEXT = StandardID.ID_HELP_CONTEXT;
export declare const ID_CLOSE_ALL = StandardID.ID_CLOSE_ALL;
export declare const ID_PREFERENCES = StandardID.ID_PREFERENCES;
export declare const ID_EDIT = StandardID.ID_EDIT;
export declare const ID_CUT = StandardID.ID_CUT;
export declare const ID_COPY = StandardID.ID_COPY;
export declare const ID_PASTE = StandardID.ID_PASTE;
export declare const ID_CLEAR = StandardID.ID_CLEAR;
export declare const ID_FIND = StandardID.ID_FIND;
export declare const ID_DUPLICATE = StandardID.ID_DUPLICATE;
export declare const ID_SELECTALL = StandardID.ID_SELECTALL;
export declare const ID_DELETE = StandardID.ID_DELETE;
export declare const ID_REPLACE = StandardID.ID_REPLACE;
export declare const ID_REPLACE_ALL = StandardID.ID_REPLACE_ALL;
export declare const ID_PROPERTIES = StandardID.ID_PROPERTIES;
export declare const ID_VIEW_DETAILS = StandardID.ID_VIEW_DETAILS;
export declare const ID_VIEW_LARGEICONS = StandardID.ID_VIEW_LARGEICONS;
export declare const ID_VIEW_SMALLICONS = StandardID.ID_VIEW_SMALLICONS;
export declare const ID_VIEW_LIST = StandardID.ID_VIEW_LIST;
export declare const ID_VIEW_SORTDATE = StandardID.ID_VIEW_SORTDATE;
export declare const ID_VIEW_SORTNAME = StandardID.ID_VIEW_SORTNAME;
export declare const ID_VIEW_SORTSIZE = StandardID.ID_VIEW_SORTSIZE;
export declare const ID_VIEW_SORTTYPE = StandardID.ID_VIEW_SORTTYPE;
export declare const ID_FILE = StandardID.ID_FILE;
export declare const ID_FILE1 = StandardID.ID_FILE1;
export declare const ID_FILE2 = StandardID.ID_FILE2;
export declare const ID_FILE3 = StandardID.ID_FILE3;
export declare const ID_FILE4 = StandardID.ID_FILE4;
export declare const ID_FILE5 = StandardID.ID_FILE5;
export declare const ID_FILE6 = StandardID.ID_FILE6;
export declare const ID_FILE7 = StandardID.ID_FILE7;
export declare const ID_FILE8 = StandardID.ID_FILE8;
export declare const ID_FILE9 = StandardID.ID_FILE9;
export declare const ID_OK = StandardID.ID_OK;
export declare const ID_CANCEL = StandardID.ID_CANCEL;
export declare const ID_APPLY = StandardID.ID_APPLY;
export declare const ID_YES = StandardID.ID_YES;
export declare const ID_NO = StandardID.ID_NO;
export declare const ID_STATIC = StandardID.ID_STATIC;
export declare const ID_FORWARD = StandardID.ID_FORWARD;
export declare const ID_BACKWARD = StandardID.ID_BACKWARD;
export declare const ID_DEFAULT = StandardID.ID_DEFAULT;
export declare const ID_MORE = StandardID.ID_MORE;
export declare const ID_SETUP = StandardID.ID_SETUP;
export declare const ID_RESET = StandardID.ID_RESET;
export declare const ID_CONTEXT_HELP = StandardID.ID_CONTEXT_HELP;
export declare const ID_YESTOALL = StandardID.ID_YESTOALL;
export declare const ID_NOTOALL = StandardID.ID_NOTOALL;
export declare const ID_ABORT = StandardID.ID_ABORT;
export declare const ID_RETRY = StandardID.ID_RETRY;
export declare const ID_IGNORE = StandardID.ID_IGNORE;
export declare const ID_ADD = StandardID.ID_ADD;
export declare const ID_REMOVE = StandardID.ID_REMOVE;
export declare const ID_UP = StandardID.ID_UP;
export declare const ID_DOWN = StandardID.ID_DOWN;
export declare const ID_HOME = StandardID.ID_HOME;
export declare const ID_REFRESH = StandardID.ID_REFRESH;
export declare const ID_STOP = StandardID.ID_STOP;
export declare const ID_INDEX = StandardID.ID_INDEX;
export declare const ID_BOLD = StandardID.ID_BOLD;
export declare const ID_ITALIC = StandardID.ID_ITALIC;
export declare const ID_JUSTIFY_CENTER = StandardID.ID_JUSTIFY_CENTER;
export declare const ID_JUSTIFY_FILL = StandardID.ID_JUSTIFY_FILL;
export declare const ID_JUSTIFY_RIGHT = StandardID.ID_JUSTIFY_RIGHT;
export declare const ID_JUSTIFY_LEFT = StandardID.ID_JUSTIFY_LEFT;
export declare const ID_UNDERLINE = StandardID.ID_UNDERLINE;
export declare const ID_INDENT = StandardID.ID_INDENT;
export declare const ID_UNINDENT = StandardID.ID_UNINDENT;
export declare const ID_ZOOM_100 = StandardID.ID_ZOOM_100;
export declare const ID_ZOOM_FIT = StandardID.ID_ZOOM_FIT;
export declare const ID_ZOOM_IN = StandardID.ID_ZOOM_IN;
export declare const ID_ZOOM_OUT = StandardID.ID_ZOOM_OUT;
export declare const ID_UNDELETE = StandardID.ID_UNDELETE;
export declare const ID_REVERT_TO_SAVED = StandardID.ID_REVERT_TO_SAVED;
export declare const ID_CDROM = StandardID.ID_CDROM;
export declare const ID_CONVERT = StandardID.ID_CONVERT;
export declare const ID_EXECUTE = StandardID.ID_EXECUTE;
export declare const ID_FLOPPY = StandardID.ID_FLOPPY;
export declare const ID_HARDDISK = StandardID.ID_HARDDISK;
export declare const ID_BOTTOM = StandardID.ID_BOTTOM;
export declare const ID_FIRST = StandardID.ID_FIRST;
export declare const ID_LAST = StandardID.ID_LAST;
export declare const ID_TOP = StandardID.ID_TOP;
export declare const ID_INFO = StandardID.ID_INFO;
export declare const ID_JUMP_TO = StandardID.ID_JUMP_TO;
export declare const ID_NETWORK = StandardID.ID_NETWORK;
export declare const ID_SELECT_COLOR = StandardID.ID_SELECT_COLOR;
export declare const ID_SELECT_FONT = StandardID.ID_SELECT_FONT;
export declare const ID_SORT_ASCENDING = StandardID.ID_SORT_ASCENDING;
export declare const ID_SORT_DESCENDING = StandardID.ID_SORT_DESCENDING;
export declare const ID_SPELL_CHECK = StandardID.ID_SPELL_CHECK;
export declare const ID_STRIKETHROUGH = StandardID.ID_STRIKETHROUGH;
export declare const ID_SYSTEM_MENU = StandardID.ID_SYSTEM_MENU;
export declare const ID_CLOSE_FRAME = StandardID.ID_CLOSE_FRAME;
export declare const ID_MOVE_FRAME = StandardID.ID_MOVE_FRAME;
export declare const ID_RESIZE_FRAME = StandardID.ID_RESIZE_FRAME;
export declare const ID_MAXIMIZE_FRAME = StandardID.ID_MAXIMIZE_FRAME;
export declare const ID_ICONIZE_FRAME = StandardID.ID_ICONIZE_FRAME;
export declare const ID_RESTORE_FRAME = StandardID.ID_RESTORE_FRAME;
export declare const ID_MDI_WINDOW_FIRST = StandardID.ID_MDI_WINDOW_FIRST;
export declare const ID_MDI_WINDOW_CASCADE = StandardID.ID_MDI_WINDOW_CASCADE;
export declare const ID_MDI_WINDOW_TILE_HORZ = StandardID.ID_MDI_WINDOW_TILE_HORZ;
export declare const ID_MDI_WINDOW_TILE_VERT = StandardID.ID_MDI_WINDOW_TILE_VERT;
export declare const ID_MDI_WINDOW_ARRANGE_ICONS = StandardID.ID_MDI_WINDOW_ARRANGE_ICONS;
export declare const ID_MDI_WINDOW_PREV = StandardID.ID_MDI_WINDOW_PREV;
export declare const ID_MDI_WINDOW_NEXT = StandardID.ID_MDI_WINDOW_NEXT;
export declare const ID_MDI_WINDOW_LAST = StandardID.ID_MDI_WINDOW_LAST;
export declare const ID_FILEDLGG = StandardID.ID_FILEDLGG;
export declare const ID_FILECTRL = StandardID.ID_FILECTRL;
export declare const ID_HIGHEST = StandardID.ID_HIGHEST;

/** Hands out negative ids that nothing else uses.
 * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html */
export declare class IdManager extends rt.Wrapper {
  private readonly $IdManager;
  protected constructor(...a: unknown[]);
  /** The first of `count` consecutive ids; `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a3038d645cbbb9ce1f89dcafe830275a6 */
  static ReserveId(count?: number): number;
  /** The first of `count` consecutive ids; `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a3038d645cbbb9ce1f89dcafe830275a6 */
  static ReserveId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  /** `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a48e2dcc02bb3998861a73de7959b377d */
  static UnreserveId(id: number, count?: number): void;
  /** `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a48e2dcc02bb3998861a73de7959b377d */
  static UnreserveId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  static UnreserveId(...none: never): void;
  static UnreserveId(...none: never): void;
  static UnreserveId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
}
export interface IdManager {
  /** The first of `count` consecutive ids; `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a3038d645cbbb9ce1f89dcafe830275a6 */
  ReserveId(count?: number): number;
  /** The first of `count` consecutive ids; `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a3038d645cbbb9ce1f89dcafe830275a6 */
  ReserveId(...args: rt.Keywords<{ count?: number }, ['count']>): number;
  /** `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a48e2dcc02bb3998861a73de7959b377d */
  UnreserveId(id: number, count?: number): void;
  /** `count` may be from 1 to 30,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_id_manager.html#a48e2dcc02bb3998861a73de7959b377d */
  UnreserveId(...args: rt.Keywords<{ id: number; count?: number }, ['id', 'count']>): void;
  UnreserveId(...none: never): void;
  UnreserveId(...none: never): void;
  UnreserveId<A extends unknown[]>(...args: rt.Explained<A, { id: number; count?: number }, ['id', 'count']>): void;
}

/** Counts upwards from 100, and never reuses one. `wx.ID_ANY` usually serves better.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gac56f3e17777510f8e02a0ec5cd5ff281 */
export declare function NewId(): number;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga180a20cdadbcd52dc692d80011deaacc */
export declare function RegisterId(id: number): void;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga180a20cdadbcd52dc692d80011deaacc */
export declare function RegisterId(...args: rt.Keywords<{ id: number }, ['id']>): void;
