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
  constructor(iconType?: wx.TaskBarIconType);
  constructor(...args: rt.Keywords<{ iconType?: wx.TaskBarIconType }, ['iconType']>);
  static IsAvailable(): boolean;
  IsIconInstalled(): boolean;
  IsOk(): boolean;
  PopupMenu(menu: wx.Menu): boolean;
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): boolean;
  RemoveIcon(): boolean;
  SetIcon(icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, tooltip?: string): boolean;
  SetIcon(...args: rt.Keywords<{ icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; tooltip?: string }, ['icon', 'tooltip']>): boolean;
  SetIcon(...none: never): boolean;
  SetIcon(...none: never): boolean;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; tooltip?: string }, ['icon', 'tooltip']>): boolean;
  CreatePopupMenu(): wx.Menu | null;
  GetPopupMenu(): wx.Menu | null;
  Destroy(): void;
  Destroy(): boolean;
  /** Has an effect only on Windows. */
  ShowBalloon(title: string, text: string, msec?: number, flags?: number): boolean;
  /** Has an effect only on Windows. */
  ShowBalloon(...args: rt.Keywords<{ title: string; text: string; msec?: number; flags?: number }, ['title', 'text', 'msec', 'flags']>): boolean;
  /** Has an effect only on Windows. */
  ShowBalloon(...none: never): boolean;
  /** Has an effect only on Windows. */
  ShowBalloon(...none: never): boolean;
  /** Has an effect only on Windows. */
  ShowBalloon<A extends unknown[]>(...args: rt.Explained<A, { title: string; text: string; msec?: number; flags?: number }, ['title', 'text', 'msec', 'flags']>): boolean;
}
export interface TaskBarIcon {
  IsAvailable(): boolean;
}

/** The user has clicked a TaskBarIcon.
 * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon_event.html */
export declare class TaskBarIconEvent extends Event {
  private readonly $TaskBarIconEvent;
  constructor(evtType: number, tbIcon: wx.TaskBarIcon);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ evtType: number; tbIcon: wx.TaskBarIcon }, ['evtType', 'tbIcon']>);
}

/** A short message that the desktop shows outside the windows of the program.
 * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html */
export declare class NotificationMessage extends EvtHandler {
  private readonly $NotificationMessage;
  constructor();
  constructor(title: string, message?: string, parent?: wx.Window | null, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ title: string; message?: string; parent?: wx.Window | null; flags?: number }, ['title', 'message', 'parent', 'flags']>);
  /** Has an effect only on Windows. */
  static MSWUseToasts(shortcutPath?: string, appId?: string): boolean;
  /** Has an effect only on Windows. */
  static MSWUseToasts(...args: rt.Keywords<{ shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  /** Has an effect only on Windows. */
  static MSWUseToasts(...none: never): boolean;
  /** Has an effect only on Windows. */
  static MSWUseToasts(...none: never): boolean;
  /** Has an effect only on Windows. */
  static MSWUseToasts<A extends unknown[]>(...args: rt.Explained<A, { shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  /** Has an effect only on Windows. */
  static UseTaskBarIcon(icon: wx.TaskBarIcon | null): wx.TaskBarIcon | null;
  /** Has an effect only on Windows. */
  static UseTaskBarIcon(...args: rt.Keywords<{ icon: wx.TaskBarIcon | null }, ['icon']>): wx.TaskBarIcon | null;
  AddAction(actionid: number, label?: string): boolean;
  AddAction(...args: rt.Keywords<{ actionid: number; label?: string }, ['actionid', 'label']>): boolean;
  AddAction(...none: never): boolean;
  AddAction(...none: never): boolean;
  AddAction<A extends unknown[]>(...args: rt.Explained<A, { actionid: number; label?: string }, ['actionid', 'label']>): boolean;
  Close(): boolean;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetIcon(icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetParent(parent: wx.Window | null): void;
  SetParent(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): void;
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  Show(timeout?: number): boolean;
  Show(...args: rt.Keywords<{ timeout?: number }, ['timeout']>): boolean;
}
export interface NotificationMessage {
  /** Has an effect only on Windows. */
  MSWUseToasts(shortcutPath?: string, appId?: string): boolean;
  /** Has an effect only on Windows. */
  MSWUseToasts(...args: rt.Keywords<{ shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  /** Has an effect only on Windows. */
  MSWUseToasts(...none: never): boolean;
  /** Has an effect only on Windows. */
  MSWUseToasts(...none: never): boolean;
  /** Has an effect only on Windows. */
  MSWUseToasts<A extends unknown[]>(...args: rt.Explained<A, { shortcutPath?: string; appId?: string }, ['shortcutPath', 'appId']>): boolean;
  /** Has an effect only on Windows. */
  UseTaskBarIcon(icon: wx.TaskBarIcon | null): wx.TaskBarIcon | null;
  /** Has an effect only on Windows. */
  UseTaskBarIcon(...args: rt.Keywords<{ icon: wx.TaskBarIcon | null }, ['icon']>): wx.TaskBarIcon | null;
}
export declare namespace NotificationMessage {
  const Timeout_Auto: number;
  const Timeout_Never: number;
}

