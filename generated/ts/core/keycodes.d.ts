// Generated from swig/interfaces/core/keycodes.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum KeyCode {
  WXK_NONE,
  WXK_CONTROL_A,
  WXK_CONTROL_B,
  WXK_CONTROL_C,
  WXK_CONTROL_D,
  WXK_CONTROL_E,
  WXK_CONTROL_F,
  WXK_CONTROL_G,
  WXK_CONTROL_H,
  WXK_CONTROL_I,
  WXK_CONTROL_J,
  WXK_CONTROL_K,
  WXK_CONTROL_L,
  WXK_CONTROL_M,
  WXK_CONTROL_N,
  WXK_CONTROL_O,
  WXK_CONTROL_P,
  WXK_CONTROL_Q,
  WXK_CONTROL_R,
  WXK_CONTROL_S,
  WXK_CONTROL_T,
  WXK_CONTROL_U,
  WXK_CONTROL_V,
  WXK_CONTROL_W,
  WXK_CONTROL_X,
  WXK_CONTROL_Y,
  WXK_CONTROL_Z,
  WXK_BACK,
  WXK_TAB,
  WXK_RETURN,
  WXK_ESCAPE,
  WXK_SPACE,
  WXK_DELETE,
  WXK_START,
  WXK_LBUTTON,
  WXK_RBUTTON,
  WXK_CANCEL,
  WXK_MBUTTON,
  WXK_CLEAR,
  WXK_SHIFT,
  WXK_ALT,
  WXK_CONTROL,
  WXK_RAW_CONTROL,
  WXK_MENU,
  WXK_PAUSE,
  WXK_CAPITAL,
  WXK_END,
  WXK_HOME,
  WXK_LEFT,
  WXK_UP,
  WXK_RIGHT,
  WXK_DOWN,
  WXK_SELECT,
  WXK_PRINT,
  WXK_EXECUTE,
  WXK_SNAPSHOT,
  WXK_INSERT,
  WXK_HELP,
  WXK_NUMPAD0,
  WXK_NUMPAD1,
  WXK_NUMPAD2,
  WXK_NUMPAD3,
  WXK_NUMPAD4,
  WXK_NUMPAD5,
  WXK_NUMPAD6,
  WXK_NUMPAD7,
  WXK_NUMPAD8,
  WXK_NUMPAD9,
  WXK_MULTIPLY,
  WXK_ADD,
  WXK_SEPARATOR,
  WXK_SUBTRACT,
  WXK_DECIMAL,
  WXK_DIVIDE,
  WXK_F1,
  WXK_F2,
  WXK_F3,
  WXK_F4,
  WXK_F5,
  WXK_F6,
  WXK_F7,
  WXK_F8,
  WXK_F9,
  WXK_F10,
  WXK_F11,
  WXK_F12,
  WXK_F13,
  WXK_F14,
  WXK_F15,
  WXK_F16,
  WXK_F17,
  WXK_F18,
  WXK_F19,
  WXK_F20,
  WXK_F21,
  WXK_F22,
  WXK_F23,
  WXK_F24,
  WXK_NUMLOCK,
  WXK_SCROLL,
  WXK_PAGEUP,
  WXK_PAGEDOWN,
  WXK_NUMPAD_SPACE,
  WXK_NUMPAD_TAB,
  WXK_NUMPAD_ENTER,
  WXK_NUMPAD_F1,
  WXK_NUMPAD_F2,
  WXK_NUMPAD_F3,
  WXK_NUMPAD_F4,
  WXK_NUMPAD_HOME,
  WXK_NUMPAD_LEFT,
  WXK_NUMPAD_UP,
  WXK_NUMPAD_RIGHT,
  WXK_NUMPAD_DOWN,
  WXK_NUMPAD_PAGEUP,
  WXK_NUMPAD_PAGEDOWN,
  WXK_NUMPAD_END,
  WXK_NUMPAD_BEGIN,
  WXK_NUMPAD_INSERT,
  WXK_NUMPAD_DELETE,
  WXK_NUMPAD_EQUAL,
  WXK_NUMPAD_MULTIPLY,
  WXK_NUMPAD_ADD,
  WXK_NUMPAD_SEPARATOR,
  WXK_NUMPAD_SUBTRACT,
  WXK_NUMPAD_DECIMAL,
  WXK_NUMPAD_DIVIDE,
  WXK_WINDOWS_LEFT,
  WXK_WINDOWS_RIGHT,
  WXK_WINDOWS_MENU,
  WXK_COMMAND,
  WXK_SPECIAL1,
  WXK_SPECIAL2,
  WXK_SPECIAL3,
  WXK_SPECIAL4,
  WXK_SPECIAL5,
  WXK_SPECIAL6,
  WXK_SPECIAL7,
  WXK_SPECIAL8,
  WXK_SPECIAL9,
  WXK_SPECIAL10,
  WXK_SPECIAL11,
  WXK_SPECIAL12,
  WXK_SPECIAL13,
  WXK_SPECIAL14,
  WXK_SPECIAL15,
  WXK_SPECIAL16,
  WXK_SPECIAL17,
  WXK_SPECIAL18,
  WXK_SPECIAL19,
  WXK_SPECIAL20,
  WXK_BROWSER_BACK,
  WXK_BROWSER_FORWARD,
  WXK_BROWSER_REFRESH,
  WXK_BROWSER_STOP,
  WXK_BROWSER_SEARCH,
  WXK_BROWSER_FAVORITES,
  WXK_BROWSER_HOME,
  WXK_VOLUME_MUTE,
  WXK_VOLUME_DOWN,
  WXK_VOLUME_UP,
  WXK_MEDIA_NEXT_TRACK,
  WXK_MEDIA_PREV_TRACK,
  WXK_MEDIA_STOP,
  WXK_MEDIA_PLAY_PAUSE,
  WXK_LAUNCH_MAIL,
  WXK_LAUNCH_APP1,
  WXK_LAUNCH_APP2,
  WXK_LAUNCH_0,
  WXK_LAUNCH_1,
  WXK_LAUNCH_2,
  WXK_LAUNCH_3,
  WXK_LAUNCH_4,
  WXK_LAUNCH_5,
  WXK_LAUNCH_6,
  WXK_LAUNCH_7,
  WXK_LAUNCH_8,
  WXK_LAUNCH_9,
  WXK_LAUNCH_A,
  WXK_LAUNCH_B,
  WXK_LAUNCH_C,
  WXK_LAUNCH_D,
  WXK_LAUNCH_E,
  WXK_LAUNCH_F,
}
export declare const WXK_NONE = KeyCode.WXK_NONE;
export declare const WXK_CONTROL_A = KeyCode.WXK_CONTROL_A;
export declare const WXK_CONTROL_B = KeyCode.WXK_CONTROL_B;
export declare const WXK_CONTROL_C = KeyCode.WXK_CONTROL_C;
export declare const WXK_CONTROL_D = KeyCode.WXK_CONTROL_D;
export declare const WXK_CONTROL_E = KeyCode.WXK_CONTROL_E;
export declare const WXK_CONTROL_F = KeyCode.WXK_CONTROL_F;
export declare const WXK_CONTROL_G = KeyCode.WXK_CONTROL_G;
export declare const WXK_CONTROL_H = KeyCode.WXK_CONTROL_H;
export declare const WXK_CONTROL_I = KeyCode.WXK_CONTROL_I;
export declare const WXK_CONTROL_J = KeyCode.WXK_CONTROL_J;
export declare const WXK_CONTROL_K = KeyCode.WXK_CONTROL_K;
export declare const WXK_CONTROL_L = KeyCode.WXK_CONTROL_L;
export declare const WXK_CONTROL_M = KeyCode.WXK_CONTROL_M;
export declare const WXK_CONTROL_N = KeyCode.WXK_CONTROL_N;
export declare const WXK_CONTROL_O = KeyCode.WXK_CONTROL_O;
export declare const WXK_CONTROL_P = KeyCode.WXK_CONTROL_P;
export declare const WXK_CONTROL_Q = KeyCode.WXK_CONTROL_Q;
export declare const WXK_CONTROL_R = KeyCode.WXK_CONTROL_R;
export declare const WXK_CONTROL_S = KeyCode.WXK_CONTROL_S;
export declare const WXK_CONTROL_T = KeyCode.WXK_CONTROL_T;
export declare const WXK_CONTROL_U = KeyCode.WXK_CONTROL_U;
export declare const WXK_CONTROL_V = KeyCode.WXK_CONTROL_V;
export declare const WXK_CONTROL_W = KeyCode.WXK_CONTROL_W;
export declare const WXK_CONTROL_X = KeyCode.WXK_CONTROL_X;
export declare const WXK_CONTROL_Y = KeyCode.WXK_CONTROL_Y;
export declare const WXK_CONTROL_Z = KeyCode.WXK_CONTROL_Z;
export declare const WXK_BACK = KeyCode.WXK_BACK;
export declare const WXK_TAB = KeyCode.WXK_TAB;
export declare const WXK_RETURN = KeyCode.WXK_RETURN;
export declare const WXK_ESCAPE = KeyCode.WXK_ESCAPE;
export declare const WXK_SPACE = KeyCode.WXK_SPACE;
export declare const WXK_DELETE = KeyCode.WXK_DELETE;
export declare const WXK_START = KeyCode.WXK_START;
export declare const WXK_LBUTTON = KeyCode.WXK_LBUTTON;
export declare const WXK_RBUTTON = KeyCode.WXK_RBUTTON;
export declare const WXK_CANCEL = KeyCode.WXK_CANCEL;
export declare const WXK_MBUTTON = KeyCode.WXK_MBUTTON;
export declare const WXK_CLEAR = KeyCode.WXK_CLEAR;
export declare const WXK_SHIFT = KeyCode.WXK_SHIFT;
export declare const WXK_ALT = KeyCode.WXK_ALT;
export declare const WXK_CONTROL = KeyCode.WXK_CONTROL;
export declare const WXK_RAW_CONTROL = KeyCode.WXK_RAW_CONTROL;
export declare const WXK_MENU = KeyCode.WXK_MENU;
export declare const WXK_PAUSE = KeyCode.WXK_PAUSE;
export declare const WXK_CAPITAL = KeyCode.WXK_CAPITAL;
export declare const WXK_END = KeyCode.WXK_END;
export declare const WXK_HOME = KeyCode.WXK_HOME;
export declare const WXK_LEFT = KeyCode.WXK_LEFT;
export declare const WXK_UP = KeyCode.WXK_UP;
export declare const WXK_RIGHT = KeyCode.WXK_RIGHT;
export declare const WXK_DOWN = KeyCode.WXK_DOWN;
export declare const WXK_SELECT = KeyCode.WXK_SELECT;
export declare const WXK_PRINT = KeyCode.WXK_PRINT;
export declare const WXK_EXECUTE = KeyCode.WXK_EXECUTE;
export declare const WXK_SNAPSHOT = KeyCode.WXK_SNAPSHOT;
export declare const WXK_INSERT = KeyCode.WXK_INSERT;
export declare const WXK_HELP = KeyCode.WXK_HELP;
export declare const WXK_NUMPAD0 = KeyCode.WXK_NUMPAD0;
export declare const WXK_NUMPAD1 = KeyCode.WXK_NUMPAD1;
export declare const WXK_NUMPAD2 = KeyCode.WXK_NUMPAD2;
export declare const WXK_NUMPAD3 = KeyCode.WXK_NUMPAD3;
export declare const WXK_NUMPAD4 = KeyCode.WXK_NUMPAD4;
export declare const WXK_NUMPAD5 = KeyCode.WXK_NUMPAD5;
export declare const WXK_NUMPAD6 = KeyCode.WXK_NUMPAD6;
export declare const WXK_NUMPAD7 = KeyCode.WXK_NUMPAD7;
export declare const WXK_NUMPAD8 = KeyCode.WXK_NUMPAD8;
export declare const WXK_NUMPAD9 = KeyCode.WXK_NUMPAD9;
export declare const WXK_MULTIPLY = KeyCode.WXK_MULTIPLY;
export declare const WXK_ADD = KeyCode.WXK_ADD;
export declare const WXK_SEPARATOR = KeyCode.WXK_SEPARATOR;
export declare const WXK_SUBTRACT = KeyCode.WXK_SUBTRACT;
export declare const WXK_DECIMAL = KeyCode.WXK_DECIMAL;
export declare const WXK_DIVIDE = KeyCode.WXK_DIVIDE;
export declare const WXK_F1 = KeyCode.WXK_F1;
export declare const WXK_F2 = KeyCode.WXK_F2;
export declare const WXK_F3 = KeyCode.WXK_F3;
export declare const WXK_F4 = KeyCode.WXK_F4;
export declare const WXK_F5 = KeyCode.WXK_F5;
export declare const WXK_F6 = KeyCode.WXK_F6;
export declare const WXK_F7 = KeyCode.WXK_F7;
export declare const WXK_F8 = KeyCode.WXK_F8;
export declare const WXK_F9 = KeyCode.WXK_F9;
export declare const WXK_F10 = KeyCode.WXK_F10;
export declare const WXK_F11 = KeyCode.WXK_F11;
export declare const WXK_F12 = KeyCode.WXK_F12;
export declare const WXK_F13 = KeyCode.WXK_F13;
export declare const WXK_F14 = KeyCode.WXK_F14;
export declare const WXK_F15 = KeyCode.WXK_F15;
export declare const WXK_F16 = KeyCode.WXK_F16;
export declare const WXK_F17 = KeyCode.WXK_F17;
export declare const WXK_F18 = KeyCode.WXK_F18;
export declare const WXK_F19 = KeyCode.WXK_F19;
export declare const WXK_F20 = KeyCode.WXK_F20;
export declare const WXK_F21 = KeyCode.WXK_F21;
export declare const WXK_F22 = KeyCode.WXK_F22;
export declare const WXK_F23 = KeyCode.WXK_F23;
export declare const WXK_F24 = KeyCode.WXK_F24;
export declare const WXK_NUMLOCK = KeyCode.WXK_NUMLOCK;
export declare const WXK_SCROLL = KeyCode.WXK_SCROLL;
export declare const WXK_PAGEUP = KeyCode.WXK_PAGEUP;
export declare const WXK_PAGEDOWN = KeyCode.WXK_PAGEDOWN;
export declare const WXK_NUMPAD_SPACE = KeyCode.WXK_NUMPAD_SPACE;
export declare const WXK_NUMPAD_TAB = KeyCode.WXK_NUMPAD_TAB;
export declare const WXK_NUMPAD_ENTER = KeyCode.WXK_NUMPAD_ENTER;
export declare const WXK_NUMPAD_F1 = KeyCode.WXK_NUMPAD_F1;
export declare const WXK_NUMPAD_F2 = KeyCode.WXK_NUMPAD_F2;
export declare const WXK_NUMPAD_F3 = KeyCode.WXK_NUMPAD_F3;
export declare const WXK_NUMPAD_F4 = KeyCode.WXK_NUMPAD_F4;
export declare const WXK_NUMPAD_HOME = KeyCode.WXK_NUMPAD_HOME;
export declare const WXK_NUMPAD_LEFT = KeyCode.WXK_NUMPAD_LEFT;
export declare const WXK_NUMPAD_UP = KeyCode.WXK_NUMPAD_UP;
export declare const WXK_NUMPAD_RIGHT = KeyCode.WXK_NUMPAD_RIGHT;
export declare const WXK_NUMPAD_DOWN = KeyCode.WXK_NUMPAD_DOWN;
export declare const WXK_NUMPAD_PAGEUP = KeyCode.WXK_NUMPAD_PAGEUP;
export declare const WXK_NUMPAD_PAGEDOWN = KeyCode.WXK_NUMPAD_PAGEDOWN;
export declare const WXK_NUMPAD_END = KeyCode.WXK_NUMPAD_END;
export declare const WXK_NUMPAD_BEGIN = KeyCode.WXK_NUMPAD_BEGIN;
export declare const WXK_NUMPAD_INSERT = KeyCode.WXK_NUMPAD_INSERT;
export declare const WXK_NUMPAD_DELETE = KeyCode.WXK_NUMPAD_DELETE;
export declare const WXK_NUMPAD_EQUAL = KeyCode.WXK_NUMPAD_EQUAL;
export declare const WXK_NUMPAD_MULTIPLY = KeyCode.WXK_NUMPAD_MULTIPLY;
export declare const WXK_NUMPAD_ADD = KeyCode.WXK_NUMPAD_ADD;
export declare const WXK_NUMPAD_SEPARATOR = KeyCode.WXK_NUMPAD_SEPARATOR;
export declare const WXK_NUMPAD_SUBTRACT = KeyCode.WXK_NUMPAD_SUBTRACT;
export declare const WXK_NUMPAD_DECIMAL = KeyCode.WXK_NUMPAD_DECIMAL;
export declare const WXK_NUMPAD_DIVIDE = KeyCode.WXK_NUMPAD_DIVIDE;
export declare const WXK_WINDOWS_LEFT = KeyCode.WXK_WINDOWS_LEFT;
export declare const WXK_WINDOWS_RIGHT = KeyCode.WXK_WINDOWS_RIGHT;
export declare const WXK_WINDOWS_MENU = KeyCode.WXK_WINDOWS_MENU;
export declare const WXK_COMMAND = KeyCode.WXK_COMMAND;
export declare const WXK_SPECIAL1 = KeyCode.WXK_SPECIAL1;
export declare const WXK_SPECIAL2 = KeyCode.WXK_SPECIAL2;
export declare const WXK_SPECIAL3 = KeyCode.WXK_SPECIAL3;
export declare const WXK_SPECIAL4 = KeyCode.WXK_SPECIAL4;
export declare const WXK_SPECIAL5 = KeyCode.WXK_SPECIAL5;
export declare const WXK_SPECIAL6 = KeyCode.WXK_SPECIAL6;
export declare const WXK_SPECIAL7 = KeyCode.WXK_SPECIAL7;
export declare const WXK_SPECIAL8 = KeyCode.WXK_SPECIAL8;
export declare const WXK_SPECIAL9 = KeyCode.WXK_SPECIAL9;
export declare const WXK_SPECIAL10 = KeyCode.WXK_SPECIAL10;
export declare const WXK_SPECIAL11 = KeyCode.WXK_SPECIAL11;
export declare const WXK_SPECIAL12 = KeyCode.WXK_SPECIAL12;
export declare const WXK_SPECIAL13 = KeyCode.WXK_SPECIAL13;
export declare const WXK_SPECIAL14 = KeyCode.WXK_SPECIAL14;
export declare const WXK_SPECIAL15 = KeyCode.WXK_SPECIAL15;
export declare const WXK_SPECIAL16 = KeyCode.WXK_SPECIAL16;
export declare const WXK_SPECIAL17 = KeyCode.WXK_SPECIAL17;
export declare const WXK_SPECIAL18 = KeyCode.WXK_SPECIAL18;
export declare const WXK_SPECIAL19 = KeyCode.WXK_SPECIAL19;
export declare const WXK_SPECIAL20 = KeyCode.WXK_SPECIAL20;
export declare const WXK_BROWSER_BACK = KeyCode.WXK_BROWSER_BACK;
export declare const WXK_BROWSER_FORWARD = KeyCode.WXK_BROWSER_FORWARD;
export declare const WXK_BROWSER_REFRESH = KeyCode.WXK_BROWSER_REFRESH;
export declare const WXK_BROWSER_STOP = KeyCode.WXK_BROWSER_STOP;
export declare const WXK_BROWSER_SEARCH = KeyCode.WXK_BROWSER_SEARCH;
export declare const WXK_BROWSER_FAVORITES = KeyCode.WXK_BROWSER_FAVORITES;
export declare const WXK_BROWSER_HOME = KeyCode.WXK_BROWSER_HOME;
export declare const WXK_VOLUME_MUTE = KeyCode.WXK_VOLUME_MUTE;
export declare const WXK_VOLUME_DOWN = KeyCode.WXK_VOLUME_DOWN;
export declare const WXK_VOLUME_UP = KeyCode.WXK_VOLUME_UP;
export declare const WXK_MEDIA_NEXT_TRACK = KeyCode.WXK_MEDIA_NEXT_TRACK;
export declare const WXK_MEDIA_PREV_TRACK = KeyCode.WXK_MEDIA_PREV_TRACK;
export declare const WXK_MEDIA_STOP = KeyCode.WXK_MEDIA_STOP;
export declare const WXK_MEDIA_PLAY_PAUSE = KeyCode.WXK_MEDIA_PLAY_PAUSE;
export declare const WXK_LAUNCH_MAIL = KeyCode.WXK_LAUNCH_MAIL;
export declare const WXK_LAUNCH_APP1 = KeyCode.WXK_LAUNCH_APP1;
export declare const WXK_LAUNCH_APP2 = KeyCode.WXK_LAUNCH_APP2;
export declare const WXK_LAUNCH_0 = KeyCode.WXK_LAUNCH_0;
export declare const WXK_LAUNCH_1 = KeyCode.WXK_LAUNCH_1;
export declare const WXK_LAUNCH_2 = KeyCode.WXK_LAUNCH_2;
export declare const WXK_LAUNCH_3 = KeyCode.WXK_LAUNCH_3;
export declare const WXK_LAUNCH_4 = KeyCode.WXK_LAUNCH_4;
export declare const WXK_LAUNCH_5 = KeyCode.WXK_LAUNCH_5;
export declare const WXK_LAUNCH_6 = KeyCode.WXK_LAUNCH_6;
export declare const WXK_LAUNCH_7 = KeyCode.WXK_LAUNCH_7;
export declare const WXK_LAUNCH_8 = KeyCode.WXK_LAUNCH_8;
export declare const WXK_LAUNCH_9 = KeyCode.WXK_LAUNCH_9;
export declare const WXK_LAUNCH_A = KeyCode.WXK_LAUNCH_A;
export declare const WXK_LAUNCH_B = KeyCode.WXK_LAUNCH_B;
export declare const WXK_LAUNCH_C = KeyCode.WXK_LAUNCH_C;
export declare const WXK_LAUNCH_D = KeyCode.WXK_LAUNCH_D;
export declare const WXK_LAUNCH_E = KeyCode.WXK_LAUNCH_E;
export declare const WXK_LAUNCH_F = KeyCode.WXK_LAUNCH_F;
export declare enum KeyModifier {
  MOD_NONE,
  MOD_ALT,
  MOD_CONTROL,
  MOD_ALTGR,
  MOD_SHIFT,
  MOD_META,
  MOD_WIN,
  MOD_RAW_CONTROL,
  MOD_CMD,
  MOD_ALL,
}
export declare const MOD_NONE = KeyModifier.MOD_NONE;
export declare const MOD_ALT = KeyModifier.MOD_ALT;
export declare const MOD_CONTROL = KeyModifier.MOD_CONTROL;
export declare const MOD_ALTGR = KeyModifier.MOD_ALTGR;
export declare const MOD_SHIFT = KeyModifier.MOD_SHIFT;
export declare const MOD_META = KeyModifier.MOD_META;
export declare const MOD_WIN = KeyModifier.MOD_WIN;
export declare const MOD_RAW_CONTROL = KeyModifier.MOD_RAW_CONTROL;
export declare const MOD_CMD = KeyModifier.MOD_CMD;
export declare const MOD_ALL = KeyModifier.MOD_ALL;

