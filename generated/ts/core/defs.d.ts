// Generated from swig/interfaces/core/defs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum GeometryCentre {
  CENTRE,
  CENTER,
}
export declare const CENTRE = GeometryCentre.CENTRE;
export declare const CENTER = GeometryCentre.CENTER;
export declare enum Orientation {
  HORIZONTAL,
  VERTICAL,
  BOTH,
  ORIENTATION_MASK,
}
export declare const HORIZONTAL = Orientation.HORIZONTAL;
export declare const VERTICAL = Orientation.VERTICAL;
export declare const BOTH = Orientation.BOTH;
export declare const ORIENTATION_MASK = Orientation.ORIENTATION_MASK;
export declare enum Direction {
  LEFT,
  RIGHT,
  UP,
  DOWN,
  TOP,
  BOTTOM,
  NORTH,
  SOUTH,
  WEST,
  EAST,
  ALL,
  DIRECTION_MASK,
}
export declare const LEFT = Direction.LEFT;
export declare const RIGHT = Direction.RIGHT;
export declare const UP = Direction.UP;
export declare const DOWN = Direction.DOWN;
export declare const TOP = Direction.TOP;
export declare const BOTTOM = Direction.BOTTOM;
export declare const NORTH = Direction.NORTH;
export declare const SOUTH = Direction.SOUTH;
export declare const WEST = Direction.WEST;
export declare const EAST = Direction.EAST;
export declare const ALL = Direction.ALL;
export declare const DIRECTION_MASK = Direction.DIRECTION_MASK;
export declare enum Alignment {
  ALIGN_INVALID,
  ALIGN_NOT,
  ALIGN_CENTER_HORIZONTAL,
  ALIGN_CENTRE_HORIZONTAL,
  ALIGN_LEFT,
  ALIGN_TOP,
  ALIGN_RIGHT,
  ALIGN_BOTTOM,
  ALIGN_CENTER_VERTICAL,
  ALIGN_CENTRE_VERTICAL,
  ALIGN_CENTER,
  ALIGN_CENTRE,
  ALIGN_MASK,
}
export declare const ALIGN_INVALID = Alignment.ALIGN_INVALID;
export declare const ALIGN_NOT = Alignment.ALIGN_NOT;
export declare const ALIGN_CENTER_HORIZONTAL = Alignment.ALIGN_CENTER_HORIZONTAL;
export declare const ALIGN_CENTRE_HORIZONTAL = Alignment.ALIGN_CENTRE_HORIZONTAL;
export declare const ALIGN_LEFT = Alignment.ALIGN_LEFT;
export declare const ALIGN_TOP = Alignment.ALIGN_TOP;
export declare const ALIGN_RIGHT = Alignment.ALIGN_RIGHT;
export declare const ALIGN_BOTTOM = Alignment.ALIGN_BOTTOM;
export declare const ALIGN_CENTER_VERTICAL = Alignment.ALIGN_CENTER_VERTICAL;
export declare const ALIGN_CENTRE_VERTICAL = Alignment.ALIGN_CENTRE_VERTICAL;
export declare const ALIGN_CENTER = Alignment.ALIGN_CENTER;
export declare const ALIGN_CENTRE = Alignment.ALIGN_CENTRE;
export declare const ALIGN_MASK = Alignment.ALIGN_MASK;
export declare enum SizerFlagBits {
  FIXED_MINSIZE,
  RESERVE_SPACE_EVEN_IF_HIDDEN,
  SIZER_FLAG_BITS_MASK,
}
export declare const FIXED_MINSIZE = SizerFlagBits.FIXED_MINSIZE;
export declare const RESERVE_SPACE_EVEN_IF_HIDDEN = SizerFlagBits.RESERVE_SPACE_EVEN_IF_HIDDEN;
export declare const SIZER_FLAG_BITS_MASK = SizerFlagBits.SIZER_FLAG_BITS_MASK;
export declare enum Stretch {
  STRETCH_NOT,
  SHRINK,
  GROW,
  EXPAND,
  SHAPED,
  TILE,
  STRETCH_MASK,
}
export declare const STRETCH_NOT = Stretch.STRETCH_NOT;
export declare const SHRINK = Stretch.SHRINK;
export declare const GROW = Stretch.GROW;
export declare const EXPAND = Stretch.EXPAND;
export declare const SHAPED = Stretch.SHAPED;
export declare const TILE = Stretch.TILE;
export declare const STRETCH_MASK = Stretch.STRETCH_MASK;
export declare enum Border {
  BORDER_DEFAULT,
  BORDER_NONE,
  BORDER_STATIC,
  BORDER_SIMPLE,
  BORDER_RAISED,
  BORDER_SUNKEN,
  BORDER_DOUBLE,
  BORDER_THEME,
  BORDER_MASK,
}
export declare const BORDER_DEFAULT = Border.BORDER_DEFAULT;
export declare const BORDER_NONE = Border.BORDER_NONE;
export declare const BORDER_STATIC = Border.BORDER_STATIC;
export declare const BORDER_SIMPLE = Border.BORDER_SIMPLE;
export declare const BORDER_RAISED = Border.BORDER_RAISED;
export declare const BORDER_SUNKEN = Border.BORDER_SUNKEN;
export declare const BORDER_DOUBLE = Border.BORDER_DOUBLE;
export declare const BORDER_THEME = Border.BORDER_THEME;
export declare const BORDER_MASK = Border.BORDER_MASK;
export declare enum BackgroundStyle {
  BG_STYLE_ERASE,
  BG_STYLE_SYSTEM,
  BG_STYLE_PAINT,
  BG_STYLE_COLOUR,
  BG_STYLE_TRANSPARENT,
  BG_STYLE_CUSTOM,
}
export declare const BG_STYLE_ERASE = BackgroundStyle.BG_STYLE_ERASE;
export declare const BG_STYLE_SYSTEM = BackgroundStyle.BG_STYLE_SYSTEM;
export declare const BG_STYLE_PAINT = BackgroundStyle.BG_STYLE_PAINT;
export declare const BG_STYLE_COLOUR = BackgroundStyle.BG_STYLE_COLOUR;
export declare const BG_STYLE_TRANSPARENT = BackgroundStyle.BG_STYLE_TRANSPARENT;
export declare const BG_STYLE_CUSTOM = BackgroundStyle.BG_STYLE_CUSTOM;
export declare enum ItemKind {
  ITEM_SEPARATOR,
  ITEM_NORMAL,
  ITEM_CHECK,
  ITEM_RADIO,
  ITEM_DROPDOWN,
  ITEM_MAX,
}
export declare const ITEM_SEPARATOR = ItemKind.ITEM_SEPARATOR;
export declare const ITEM_NORMAL = ItemKind.ITEM_NORMAL;
export declare const ITEM_CHECK = ItemKind.ITEM_CHECK;
export declare const ITEM_RADIO = ItemKind.ITEM_RADIO;
export declare const ITEM_DROPDOWN = ItemKind.ITEM_DROPDOWN;
export declare const ITEM_MAX = ItemKind.ITEM_MAX;
export declare enum HitTest {
  HT_NOWHERE,
  HT_SCROLLBAR_FIRST,
  HT_SCROLLBAR_ARROW_LINE_1,
  HT_SCROLLBAR_ARROW_LINE_2,
  HT_SCROLLBAR_ARROW_PAGE_1,
  HT_SCROLLBAR_ARROW_PAGE_2,
  HT_SCROLLBAR_THUMB,
  HT_SCROLLBAR_BAR_1,
  HT_SCROLLBAR_BAR_2,
  HT_SCROLLBAR_LAST,
  HT_WINDOW_OUTSIDE,
  HT_WINDOW_INSIDE,
  HT_WINDOW_VERT_SCROLLBAR,
  HT_WINDOW_HORZ_SCROLLBAR,
  HT_WINDOW_CORNER,
  HT_MAX,
}
export declare const HT_NOWHERE = HitTest.HT_NOWHERE;
export declare const HT_SCROLLBAR_FIRST = HitTest.HT_SCROLLBAR_FIRST;
export declare const HT_SCROLLBAR_ARROW_LINE_1 = HitTest.HT_SCROLLBAR_ARROW_LINE_1;
export declare const HT_SCROLLBAR_ARROW_LINE_2 = HitTest.HT_SCROLLBAR_ARROW_LINE_2;
export declare const HT_SCROLLBAR_ARROW_PAGE_1 = HitTest.HT_SCROLLBAR_ARROW_PAGE_1;
export declare const HT_SCROLLBAR_ARROW_PAGE_2 = HitTest.HT_SCROLLBAR_ARROW_PAGE_2;
export declare const HT_SCROLLBAR_THUMB = HitTest.HT_SCROLLBAR_THUMB;
export declare const HT_SCROLLBAR_BAR_1 = HitTest.HT_SCROLLBAR_BAR_1;
export declare const HT_SCROLLBAR_BAR_2 = HitTest.HT_SCROLLBAR_BAR_2;
export declare const HT_SCROLLBAR_LAST = HitTest.HT_SCROLLBAR_LAST;
export declare const HT_WINDOW_OUTSIDE = HitTest.HT_WINDOW_OUTSIDE;
export declare const HT_WINDOW_INSIDE = HitTest.HT_WINDOW_INSIDE;
export declare const HT_WINDOW_VERT_SCROLLBAR = HitTest.HT_WINDOW_VERT_SCROLLBAR;
export declare const HT_WINDOW_HORZ_SCROLLBAR = HitTest.HT_WINDOW_HORZ_SCROLLBAR;
export declare const HT_WINDOW_CORNER = HitTest.HT_WINDOW_CORNER;
export declare const HT_MAX = HitTest.HT_MAX;
export declare enum UpdateUI {
  UPDATE_UI_NONE,
  UPDATE_UI_RECURSE,
  UPDATE_UI_FROMIDLE,
}
export declare const UPDATE_UI_NONE = UpdateUI.UPDATE_UI_NONE;
export declare const UPDATE_UI_RECURSE = UpdateUI.UPDATE_UI_RECURSE;
export declare const UPDATE_UI_FROMIDLE = UpdateUI.UPDATE_UI_FROMIDLE;
export declare const SIZE_AUTO_WIDTH: number;
export declare const SIZE_AUTO_HEIGHT: number;
export declare const SIZE_AUTO: number;
export declare const SIZE_USE_EXISTING: number;
export declare const SIZE_ALLOW_MINUS_ONE: number;
export declare const SIZE_NO_ADJUSTMENTS: number;
export declare const SIZE_FORCE: number;
export declare const SIZE_FORCE_EVENT: number;
export declare const VSCROLL: number;
export declare const HSCROLL: number;
export declare const CAPTION: number;
export declare const DOUBLE_BORDER: number;
export declare const SUNKEN_BORDER: number;
export declare const RAISED_BORDER: number;
export declare const BORDER: number;
export declare const SIMPLE_BORDER: number;
export declare const STATIC_BORDER: number;
export declare const NO_BORDER: number;
export declare const ALWAYS_SHOW_SB: number;
export declare const CLIP_CHILDREN: number;
export declare const CLIP_SIBLINGS: number;
export declare const TRANSPARENT_WINDOW: number;
export declare const TAB_TRAVERSAL: number;
export declare const WANTS_CHARS: number;
export declare const RETAINED: number;
export declare const BACKINGSTORE: number;
export declare const POPUP_WINDOW: number;
export declare const FULL_REPAINT_ON_RESIZE: number;
export declare const NO_FULL_REPAINT_ON_RESIZE: number;
export declare const WINDOW_STYLE_MASK: number;
export declare const WS_EX_BLOCK_EVENTS: number;
export declare const WS_EX_TRANSIENT: number;
export declare const WS_EX_THEMED_BACKGROUND: number;
export declare const WS_EX_PROCESS_IDLE: number;
export declare const WS_EX_PROCESS_UI_UPDATES: number;
export declare const FRAME_EX_METAL: number;
export declare const DIALOG_EX_METAL: number;
export declare const WS_EX_CONTEXTHELP: number;
export declare const FRAME_EX_CONTEXTHELP: number;
export declare const DIALOG_EX_CONTEXTHELP: number;
export declare const FRAME_DRAWER: number;
export declare const FRAME_NO_WINDOW_MENU: number;
export declare const MB_DOCKABLE: number;
export declare const MENU_TEAROFF: number;
export declare const COLOURED: number;
export declare const FIXED_LENGTH: number;
export declare const LB_SORT: number;
export declare const LB_SINGLE: number;
export declare const LB_MULTIPLE: number;
export declare const LB_EXTENDED: number;
export declare const LB_NEEDED_SB: number;
export declare const LB_OWNERDRAW: number;
export declare const LB_ALWAYS_SB: number;
export declare const LB_NO_SB: number;
export declare const LB_HSCROLL: number;
export declare const LB_INT_HEIGHT: number;
export declare const CB_SIMPLE: number;
export declare const CB_SORT: number;
export declare const CB_READONLY: number;
export declare const CB_DROPDOWN: number;
export declare const RA_LEFTTORIGHT: number;
export declare const RA_TOPTOBOTTOM: number;
export declare const RA_SPECIFY_COLS: number;
export declare const RA_SPECIFY_ROWS: number;
export declare const RA_HORIZONTAL: number;
export declare const RA_VERTICAL: number;
export declare const RB_GROUP: number;
export declare const RB_SINGLE: number;
export declare const SB_HORIZONTAL: number;
export declare const SB_VERTICAL: number;
export declare const SP_HORIZONTAL: number;
export declare const SP_VERTICAL: number;
export declare const SP_ARROW_KEYS: number;
export declare const SP_WRAP: number;
export declare const TC_RIGHTJUSTIFY: number;
export declare const TC_FIXEDWIDTH: number;
export declare const TC_TOP: number;
export declare const TC_LEFT: number;
export declare const TC_RIGHT: number;
export declare const TC_BOTTOM: number;
export declare const TC_MULTILINE: number;
export declare const TC_OWNERDRAW: number;
export declare const BI_EXPAND: number;
export declare const LI_HORIZONTAL: number;
export declare const LI_VERTICAL: number;
export declare const YES: number;
export declare const OK: number;
export declare const NO: number;
export declare const YES_NO: number;
export declare const CANCEL: number;
export declare const APPLY: number;
export declare const CLOSE: number;
export declare const OK_DEFAULT: number;
export declare const YES_DEFAULT: number;
export declare const NO_DEFAULT: number;
export declare const CANCEL_DEFAULT: number;
export declare const ICON_EXCLAMATION: number;
export declare const ICON_HAND: number;
export declare const ICON_WARNING: number;
export declare const ICON_ERROR: number;
export declare const ICON_QUESTION: number;
export declare const ICON_INFORMATION: number;
export declare const ICON_STOP: number;
export declare const ICON_ASTERISK: number;
export declare const HELP: number;
export declare const FORWARD: number;
export declare const BACKWARD: number;
export declare const RESET: number;
export declare const MORE: number;
export declare const SETUP: number;
export declare const ICON_NONE: number;
export declare const ICON_AUTH_NEEDED: number;
export declare const ICON_MASK: number;
export declare const NOT_FOUND: number;
export declare const PRINT_QUALITY_HIGH: number;
export declare const PRINT_QUALITY_MEDIUM: number;
export declare const PRINT_QUALITY_LOW: number;
export declare const PRINT_QUALITY_DRAFT: number;
export declare const STAY_ON_TOP: number;
export declare const ICONIZE: number;
export declare const MINIMIZE: number;
export declare const MAXIMIZE: number;
export declare const CLOSE_BOX: number;
export declare const SYSTEM_MENU: number;
export declare const MINIMIZE_BOX: number;
export declare const MAXIMIZE_BOX: number;
export declare const TINY_CAPTION: number;
export declare const RESIZE_BORDER: number;
export declare enum SeekMode {
  FromStart,
  FromCurrent,
  FromEnd,
}
export declare const FromStart = SeekMode.FromStart;
export declare const FromCurrent = SeekMode.FromCurrent;
export declare const FromEnd = SeekMode.FromEnd;
export declare enum LayoutDirection {
  Layout_Default,
  Layout_LeftToRight,
  Layout_RightToLeft,
}
export declare const Layout_Default = LayoutDirection.Layout_Default;
export declare const Layout_LeftToRight = LayoutDirection.Layout_LeftToRight;
export declare const Layout_RightToLeft = LayoutDirection.Layout_RightToLeft;
export declare const DefaultCoord: number;
export declare const InvalidOffset: number;
export declare const C2S_NAME: number;
export declare const C2S_CSS_SYNTAX: number;
export declare const C2S_HTML_SYNTAX: number;
export declare const WS_EX_VALIDATE_RECURSIVELY: number;
export declare const INT8_MIN: number;
export declare const INT8_MAX: number;
export declare const UINT8_MAX: number;
export declare const INT16_MIN: number;
export declare const INT16_MAX: number;
export declare const UINT16_MAX: number;
export declare const INT32_MIN: number;
export declare const INT32_MAX: number;
export declare const EmptyString: string;
export declare const ADJUST_MINSIZE: number;
export declare const UINT32_MAX: number;

