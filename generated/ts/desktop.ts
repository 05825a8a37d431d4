// Generated from swig/interfaces/adv/desktop.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

const m = rt.linkTable(20);
const { numbers: n, strings: s } = rt.constants('desktop');

export enum TaskBarIconType {
  TBI_DOCK = n[0]!,
  TBI_CUSTOM_STATUSITEM = n[1]!,
  TBI_DEFAULT_TYPE = n[2]!,
}
export const TBI_DOCK = TaskBarIconType.TBI_DOCK;
export const TBI_CUSTOM_STATUSITEM = TaskBarIconType.TBI_CUSTOM_STATUSITEM;
export const TBI_DEFAULT_TYPE = TaskBarIconType.TBI_DEFAULT_TYPE;
export const wxEVT_NOTIFICATION_MESSAGE_ACTION: number = n[3]!;
export const wxEVT_NOTIFICATION_MESSAGE_CLICK: number = n[4]!;
export const wxEVT_NOTIFICATION_MESSAGE_DISMISSED: number = n[5]!;
export const wxEVT_TASKBAR_BALLOON_CLICK: number = n[8]!;
export const EVT_TASKBAR_BALLOON_CLICK: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_BALLOON_CLICK', [n[8]!], 0);
export const wxEVT_TASKBAR_BALLOON_TIMEOUT: number = n[9]!;
export const EVT_TASKBAR_BALLOON_TIMEOUT: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_BALLOON_TIMEOUT', [n[9]!], 0);
export const wxEVT_TASKBAR_CLICK: number = n[10]!;
export const EVT_TASKBAR_CLICK: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_CLICK', [n[10]!], 0);
export const wxEVT_TASKBAR_LEFT_DCLICK: number = n[11]!;
export const EVT_TASKBAR_LEFT_DCLICK: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_LEFT_DCLICK', [n[11]!], 0);
export const wxEVT_TASKBAR_LEFT_DOWN: number = n[12]!;
export const EVT_TASKBAR_LEFT_DOWN: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_LEFT_DOWN', [n[12]!], 0);
export const wxEVT_TASKBAR_LEFT_UP: number = n[13]!;
export const EVT_TASKBAR_LEFT_UP: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_LEFT_UP', [n[13]!], 0);
export const wxEVT_TASKBAR_MOVE: number = n[14]!;
export const EVT_TASKBAR_MOVE: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_MOVE', [n[14]!], 0);
export const wxEVT_TASKBAR_RIGHT_DCLICK: number = n[15]!;
export const EVT_TASKBAR_RIGHT_DCLICK: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_RIGHT_DCLICK', [n[15]!], 0);
export const wxEVT_TASKBAR_RIGHT_DOWN: number = n[16]!;
export const EVT_TASKBAR_RIGHT_DOWN: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_RIGHT_DOWN', [n[16]!], 0);
export const wxEVT_TASKBAR_RIGHT_UP: number = n[17]!;
export const EVT_TASKBAR_RIGHT_UP: rt.PyEventBinder<wx.TaskBarIconEvent> = rt.binder('EVT_TASKBAR_RIGHT_UP', [n[17]!], 0);

/** An icon in the desktop's tray, with a menu. It lasts until Destroy is called.
 * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon.html */
export class TaskBarIcon extends EvtHandler {
  declare private readonly $TaskBarIcon: never;
  constructor(iconType?: wx.TaskBarIconType);
  constructor(...args: rt.Keywords<{ iconType?: wx.TaskBarIconType }, ['iconType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static IsAvailable(): boolean;
  static IsAvailable(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TaskBarIcon.IsAvailable', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of TaskBarIcon.
  IsIconInstalled(): boolean;
  IsIconInstalled(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TaskBarIcon.IsIconInstalled', ['bool'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TaskBarIcon.IsOk', ['bool'])(this, a); }
  PopupMenu(menu: wx.Menu): boolean;
  PopupMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): boolean;
  PopupMenu(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TaskBarIcon.PopupMenu', ['bool menu:Menu'])(this, a); }
  RemoveIcon(): boolean;
  RemoveIcon(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TaskBarIcon.RemoveIcon', ['bool'])(this, a); }
  SetIcon(icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, tooltip?: string): boolean;
  SetIcon(...args: rt.Keywords<{ icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; tooltip?: string }, ['icon', 'tooltip']>): boolean;
  SetIcon(...none: never): boolean;
  SetIcon(...none: never): boolean;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { icon: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; tooltip?: string }, ['icon', 'tooltip']>): boolean;
  SetIcon(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TaskBarIcon.SetIcon', ['bool icon:BitmapBundle|Bitmap|Icon|Image tooltip=string'])(this, a); }
  CreatePopupMenu(): wx.Menu | null;
  CreatePopupMenu(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TaskBarIcon.CreatePopupMenu', ['Menu?'], { slot: 3 })(this, a); }
  GetPopupMenu(): wx.Menu | null;
  GetPopupMenu(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TaskBarIcon.GetPopupMenu', ['Menu?'], { slot: 4 })(this, a); }
  Destroy(): void;
  Destroy(): boolean;
  Destroy(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TaskBarIcon.Destroy', ['void', 'Object.Destroy#0@bool'], { headless: true })(this, a); }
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
  ShowBalloon(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TaskBarIcon.ShowBalloon', ['bool title:string text:string msec=uint flags=int'])(this, a); }
}
rt.define(TaskBarIcon, 'TaskBarIcon', () => ({ ownedByWx: true, constructors: ['void iconType=int'], virtuals: [[3, 'CreatePopupMenu', 'Menu?', false], [4, 'GetPopupMenu', 'Menu?', false]] }));
export interface TaskBarIcon {
  IsAvailable(): boolean;
}

/** The user has clicked a TaskBarIcon.
 * @see https://docs.wxwidgets.org/3.2/classwx_task_bar_icon_event.html */
export class TaskBarIconEvent extends Event {
  declare private readonly $TaskBarIconEvent: never;
  constructor(evtType: number, tbIcon: wx.TaskBarIcon);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ evtType: number; tbIcon: wx.TaskBarIcon }, ['evtType', 'tbIcon']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TaskBarIconEvent.
}
rt.define(TaskBarIconEvent, 'TaskBarIconEvent', () => ({ headless: true, constructors: ['void evtType:int tbIcon:TaskBarIcon'], virtuals: [] }));

/** A short message that the desktop shows outside the windows of the program.
 * @see https://docs.wxwidgets.org/3.2/classwx_notification_message.html */
export class NotificationMessage extends EvtHandler {
  declare private readonly $NotificationMessage: never;
  constructor();
  constructor(title: string, message?: string, parent?: wx.Window | null, flags?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ title: string; message?: string; parent?: wx.Window | null; flags?: number }, ['title', 'message', 'parent', 'flags']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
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
  static MSWUseToasts(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'NotificationMessage.MSWUseToasts', ['bool shortcutPath=string appId=string'], { static: true })(this, a); }
  /** Has an effect only on Windows. */
  static UseTaskBarIcon(icon: wx.TaskBarIcon | null): wx.TaskBarIcon | null;
  /** Has an effect only on Windows. */
  static UseTaskBarIcon(...args: rt.Keywords<{ icon: wx.TaskBarIcon | null }, ['icon']>): wx.TaskBarIcon | null;
  static UseTaskBarIcon(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'NotificationMessage.UseTaskBarIcon', ['TaskBarIcon? icon:TaskBarIcon?'], { static: true })(this, a); }
  // The bundle defers the rest of NotificationMessage.
  AddAction(actionid: number, label?: string): boolean;
  AddAction(...args: rt.Keywords<{ actionid: number; label?: string }, ['actionid', 'label']>): boolean;
  AddAction(...none: never): boolean;
  AddAction(...none: never): boolean;
  AddAction<A extends unknown[]>(...args: rt.Explained<A, { actionid: number; label?: string }, ['actionid', 'label']>): boolean;
  AddAction(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'NotificationMessage.AddAction', ['bool actionid:int label=string'])(this, a); }
  Close(): boolean;
  Close(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'NotificationMessage.Close', ['bool'])(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'NotificationMessage.SetFlags', ['void flags:int'])(this, a); }
  SetIcon(icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  SetIcon(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'NotificationMessage.SetIcon', ['void icon:Icon'])(this, a); }
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetMessage(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'NotificationMessage.SetMessage', ['void message:string'])(this, a); }
  SetParent(parent: wx.Window | null): void;
  SetParent(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): void;
  SetParent(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'NotificationMessage.SetParent', ['void parent:Window?'])(this, a); }
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  SetTitle(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'NotificationMessage.SetTitle', ['void title:string'])(this, a); }
  Show(timeout?: number): boolean;
  Show(...args: rt.Keywords<{ timeout?: number }, ['timeout']>): boolean;
  Show(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'NotificationMessage.Show', ['bool timeout=int'])(this, a); }
}
rt.define(NotificationMessage, 'NotificationMessage', () => ({ constructors: ['void', 'void title:string message=string parent=Window? flags=int'], virtuals: [] }));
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
export namespace NotificationMessage {
  export const Timeout_Auto: number = n[6]!;
  export const Timeout_Never: number = n[7]!;
}

