// Generated from swig/interfaces/adv/desktop.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from '../../../src/core/index.js';
import { Event } from '../../../src/core/index.js';

export declare enum TaskBarIconType {
  TBI_DOCK,
  TBI_CUSTOM_STATUSITEM,
  TBI_DEFAULT_TYPE,
}
export declare const TBI_DOCK = TaskBarIconType.TBI_DOCK;
export declare const TBI_CUSTOM_STATUSITEM = TaskBarIconType.TBI_CUSTOM_STATUSITEM;
export declare const TBI_DEFAULT_TYPE = TaskBarIconType.TBI_DEFAULT_TYPE;
export declare const wxEVT_NOTIFICATION_MESSAGE_ACTION: number;
export declare const wxEVT_NOTIFICATION_MESSAGE_CLICK: number;
export declare const wxEVT_NOTIFICATION_MESSAGE_DISMISSED: number;
export declare const wxEVT_TASKBAR_BALLOON_CLICK: number;
export declare const EVT_TASKBAR_BALLOON_CLICK: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_BALLOON_TIMEOUT: number;
export declare const EVT_TASKBAR_BALLOON_TIMEOUT: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_CLICK: number;
export declare const EVT_TASKBAR_CLICK: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_LEFT_DCLICK: number;
export declare const EVT_TASKBAR_LEFT_DCLICK: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_LEFT_DOWN: number;
export declare const EVT_TASKBAR_LEFT_DOWN: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_LEFT_UP: number;
export declare const EVT_TASKBAR_LEFT_UP: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_MOVE: number;
export declare const EVT_TASKBAR_MOVE: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_RIGHT_DCLICK: number;
export declare const EVT_TASKBAR_RIGHT_DCLICK: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_RIGHT_DOWN: number;
export declare const EVT_TASKBAR_RIGHT_DOWN: rt.PyEventBinder<wx.TaskBarIconEvent>;
export declare const wxEVT_TASKBAR_RIGHT_UP: number;
export declare const EVT_TASKBAR_RIGHT_UP: rt.PyEventBinder<wx.TaskBarIconEvent>;

/** An icon in the desktop's tray, with a menu. It lasts until Destroy is called.
 * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html */
export declare class TaskBarIcon extends EvtHandler {
  private readonly $TaskBarIcon;
  /** An icon in the desktop's tray, with a menu. It lasts until Destroy is called. Nothing shows until `SetIcon`. Some desktops have no tray; ask `IsAvailable`.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a8cd4bb6d88cfdc336aa11aa578529d53 */
  constructor(iconType?: wx.TaskBarIconType);
  /** An icon in the desktop's tray, with a menu. It lasts until Destroy is called. Nothing shows until `SetIcon`. Some desktops have no tray; ask `IsAvailable`.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a8cd4bb6d88cfdc336aa11aa578529d53 */
  constructor(...args: rt.Keywords<{ iconType?: wx.TaskBarIconType }, ['iconType']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a287bb3303f01651f50c8de17e314a147 */
  static IsAvailable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a12134ef096825bf7bf71297b8876dbd9 */
  IsIconInstalled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a6956273d5188617b623f705bb7191d27 */
  IsOk(): boolean;
  /** Blocks, and holds Node up; it has no async twin.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a5f67b426e34077c690c49f4e6dcc6919 */
  PopupMenu(menu: wx.Menu): boolean;
  /** Blocks, and holds Node up; it has no async twin.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a5f67b426e34077c690c49f4e6dcc6919 */
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#ae2144fbd2527eff10fe4b7ec8e96ecdc */
  RemoveIcon(): boolean;
  /** Shows the icon, or changes it. Throws for one that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a7a77fb5c59a7be91aa8954f582f0f8a1 */
  SetIcon(icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, tooltip?: string): boolean;
  /** Shows the icon, or changes it. Throws for one that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a7a77fb5c59a7be91aa8954f582f0f8a1 */
  SetIcon(...args: rt.Keywords<{ icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; tooltip?: string }, ['icon', 'tooltip']>): boolean;
  SetIcon(...none: never): boolean;
  SetIcon(...none: never): boolean;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; tooltip?: string }, ['icon', 'tooltip']>): boolean;
  /** An override gives a new menu each time, which wx destroys after use; or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#ae6ce4b6c448fe7a2e84a0d0e7cbe41f3 */
  CreatePopupMenu(): wx.Menu | null;
  /** An override gives a menu that stays yours, to be shown again.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a0022afe20843a4571d9ed31ee1565f3a */
  GetPopupMenu(): wx.Menu | null;
  /** Safe in the icon's own handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a6f70b76af5364d616d67fb0610724780 */
  Destroy(): void;
  /** Frees an object of yours now, as `using` would; later calls throw `DeadObjectError`. Throws if wx owns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_object.html */
  Destroy(): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html */
  ShowBalloon(title: string, text: string, msec?: number, flags?: number): boolean;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html */
  ShowBalloon(...args: rt.Keywords<{ title: string; text: string; msec?: number; flags?: number }, ['title', 'text', 'msec', 'flags']>): boolean;
  ShowBalloon(...none: never): boolean;
  ShowBalloon(...none: never): boolean;
  ShowBalloon<A extends unknown[]>(...args: rt.Explained<A, { title: string; text: string; msec?: number; flags?: number }, ['title', 'text', 'msec', 'flags']>): boolean;
}
export interface TaskBarIcon {
  /** @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html#a287bb3303f01651f50c8de17e314a147 */
  IsAvailable(): boolean;
}

/** The user has clicked a TaskBarIcon.
 * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon_event.html */
export declare class TaskBarIconEvent extends Event {
  private readonly $TaskBarIconEvent;
  /** The user has clicked a TaskBarIcon.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon_event.html#a573b588bf8ba45cf1c51ada1c1e435e0 */
  constructor(evtType: number, tbIcon: wx.TaskBarIcon);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has clicked a TaskBarIcon.
   * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon_event.html#a573b588bf8ba45cf1c51ada1c1e435e0 */
  constructor(...args: rt.KeywordsByCount<{ evtType: number; tbIcon: wx.TaskBarIcon }, ['evtType', 'tbIcon']>);
}

/** A short message that the desktop shows outside the windows of the program.
 * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html */
export declare class NotificationMessage extends EvtHandler {
  private readonly $NotificationMessage;
  /** A short message that the desktop shows outside the windows of the program.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a7799f9358f0d90f8d9ebc675c2da4782 */
  constructor();
  /** A short message that the desktop shows outside the windows of the program.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#ad7702e56ced878ea5b0b0e3f9a6a727c */
  constructor(title: string, message?: string, parent?: wx.Window | null, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A short message that the desktop shows outside the windows of the program.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#ad7702e56ced878ea5b0b0e3f9a6a727c */
  constructor(...args: rt.KeywordsAnywhere<{ title: string; message?: string; parent?: wx.Window | null; flags?: number }, ['title', 'message', 'parent', 'flags']>);
  /** Gives false, since this build of wx has no WinRT. Windows 10 shows balloons as toasts anyway. Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a52c56483b083d771de4d0819f4795242 */
  static MSWUseToasts(shortcutPath?: string, appId?: string): boolean;
  /** Gives false, since this build of wx has no WinRT. Windows 10 shows balloons as toasts anyway. Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a52c56483b083d771de4d0819f4795242 */
  static MSWUseToasts(...args: rt.Keywords<{ shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  static MSWUseToasts(...none: never): boolean;
  static MSWUseToasts(...none: never): boolean;
  static MSWUseToasts<A extends unknown[]>(...args: rt.Explained<A, { shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a05341a374a1e8537bf585862ac639482 */
  static UseTaskBarIcon(icon: wx.TaskBarIcon | null): wx.TaskBarIcon | null;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a05341a374a1e8537bf585862ac639482 */
  static UseTaskBarIcon(...args: rt.Keywords<{ icon: wx.TaskBarIcon | null }, ['icon']>): wx.TaskBarIcon | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#ac68288b8bedc6f0e35dd001e7d5a94f2 */
  AddAction(actionid: number, label?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#ac68288b8bedc6f0e35dd001e7d5a94f2 */
  AddAction(...args: rt.Keywords<{ actionid: number; label?: string }, ['actionid', 'label']>): boolean;
  AddAction(...none: never): boolean;
  AddAction(...none: never): boolean;
  AddAction<A extends unknown[]>(...args: rt.Explained<A, { actionid: number; label?: string }, ['actionid', 'label']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a657f2f18e7e72fc40d4993c44ae2f1dc */
  Close(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#af55f3983bfd60ae746411dafed65257a */
  SetFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#af55f3983bfd60ae746411dafed65257a */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a94cff840f2cd59a5ed1178d978a17fbd */
  SetIcon(icon: wx.Icon): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a94cff840f2cd59a5ed1178d978a17fbd */
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#acdc0e245b4391be704cced4c790e9e35 */
  SetMessage(message: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#acdc0e245b4391be704cced4c790e9e35 */
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a5b966d65b4c90b36c86fc80782cf8459 */
  SetParent(parent: wx.Window | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a5b966d65b4c90b36c86fc80782cf8459 */
  SetParent(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a7654f8e0764ac66c5dcf58b057453045 */
  SetTitle(title: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a7654f8e0764ac66c5dcf58b057453045 */
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  /** The timeout is in seconds, and the desktop may ignore it. On Windows it is a balloon of a tray icon, which has no actions.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a353452157bcf940406c1650c83fa3654 */
  Show(timeout?: number): boolean;
  /** The timeout is in seconds, and the desktop may ignore it. On Windows it is a balloon of a tray icon, which has no actions.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a353452157bcf940406c1650c83fa3654 */
  Show(...args: rt.Keywords<{ timeout?: number }, ['timeout']>): boolean;
}
export interface NotificationMessage {
  /** Gives false, since this build of wx has no WinRT. Windows 10 shows balloons as toasts anyway. Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a52c56483b083d771de4d0819f4795242 */
  MSWUseToasts(shortcutPath?: string, appId?: string): boolean;
  /** Gives false, since this build of wx has no WinRT. Windows 10 shows balloons as toasts anyway. Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a52c56483b083d771de4d0819f4795242 */
  MSWUseToasts(...args: rt.Keywords<{ shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  MSWUseToasts(...none: never): boolean;
  MSWUseToasts(...none: never): boolean;
  MSWUseToasts<A extends unknown[]>(...args: rt.Explained<A, { shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a05341a374a1e8537bf585862ac639482 */
  UseTaskBarIcon(icon: wx.TaskBarIcon | null): wx.TaskBarIcon | null;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html#a05341a374a1e8537bf585862ac639482 */
  UseTaskBarIcon(...args: rt.Keywords<{ icon: wx.TaskBarIcon | null }, ['icon']>): wx.TaskBarIcon | null;
}
export declare namespace NotificationMessage {
  const Timeout_Auto: number;
  const Timeout_Never: number;
}

