// Generated from swig/interfaces/core/log.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum LogLevelValues {
  LOG_FatalError,
  LOG_Error,
  LOG_Warning,
  LOG_Message,
  LOG_Status,
  LOG_Info,
  LOG_Debug,
  LOG_Trace,
  LOG_Progress,
  LOG_User,
  LOG_Max,
}
export declare const LOG_FatalError = LogLevelValues.LOG_FatalError;
export declare const LOG_Error = LogLevelValues.LOG_Error;
export declare const LOG_Warning = LogLevelValues.LOG_Warning;
export declare const LOG_Message = LogLevelValues.LOG_Message;
export declare const LOG_Status = LogLevelValues.LOG_Status;
export declare const LOG_Info = LogLevelValues.LOG_Info;
export declare const LOG_Debug = LogLevelValues.LOG_Debug;
export declare const LOG_Trace = LogLevelValues.LOG_Trace;
export declare const LOG_Progress = LogLevelValues.LOG_Progress;
export declare const LOG_User = LogLevelValues.LOG_User;
export declare const LOG_Max = LogLevelValues.LOG_Max;

/** When a message was logged.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_record_info.html */
export declare class LogRecordInfo extends rt.Wrapper {
  private readonly $LogRecordInfo;
  /** When a message was logged.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_record_info.html */
  constructor();
  get timestamp(): number;
  set timestamp(value: number);
  get timestampMS(): number;
  set timestampMS(value: number);
}

/** Turns a message, its level and its time into a line of text.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html */
export declare class LogFormatter extends rt.Wrapper {
  private readonly $LogFormatter;
  /** Turns a message, its level and its time into a line of text.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html#a132ea746930dd66c2790845367cbd63e */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html#ae14dd5a69fdf87450632fb3bc583cbec */
  Format(level: number, msg: string, info: wx.LogRecordInfo): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html#ae14dd5a69fdf87450632fb3bc583cbec */
  Format(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): string;
  Format(...none: never): string;
  Format(...none: never): string;
  Format<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html#afa0bc239a48f3fbdbb6102f61dd38495 */
  FormatTime(time: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_formatter.html#afa0bc239a48f3fbdbb6102f61dd38495 */
  FormatTime(...args: rt.Keywords<{ time: number }, ['time']>): string;
}

/** Where messages go. Override DoLogText, DoLogTextAtLevel or DoLogRecord to make a target of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_log.html */
export declare class Log extends rt.Wrapper {
  private readonly $Log;
  /** Where messages go. Override DoLogText, DoLogTextAtLevel or DoLogRecord to make a target of your own. It gets nothing until `SetActiveTarget`, and is never freed.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4c11ee23ce5264b6c5921a17610cda13 */
  static AddTraceMask(mask: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4c11ee23ce5264b6c5921a17610cda13 */
  static AddTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac6b25e807e4948795aea21def6b5c1e4 */
  static ClearTraceMasks(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#adec4c3bbaf0b4e4eaac91dd14249e49d */
  static GetTraceMasks(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a28fece055f6d4eb97455b216bc042ee4 */
  static IsAllowedTraceMask(mask: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a28fece055f6d4eb97455b216bc042ee4 */
  static IsAllowedTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ab2d378dce2d927e36b7e09618c61fa05 */
  static RemoveTraceMask(mask: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ab2d378dce2d927e36b7e09618c61fa05 */
  static RemoveTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#af51afebbfa375827936ba3c93c78857a */
  static DontCreateOnDemand(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac13fbdf3d8e9aa4c8285034aad5cdb03 */
  static GetActiveTarget(): wx.Log | null;
  /** Gives the earlier target, which stays usable, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac37cb2d1ef582ea8524c8cf62ed0d019 */
  static SetActiveTarget(logtarget: wx.Log | null): wx.Log | null;
  /** Gives the earlier target, which stays usable, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac37cb2d1ef582ea8524c8cf62ed0d019 */
  static SetActiveTarget(...args: rt.Keywords<{ logtarget: wx.Log | null }, ['logtarget']>): wx.Log | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ab0808092c4ec1d503e261d9d226d7e90 */
  static FlushActive(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a14a562556933276939cedbb470f149cb */
  static Resume(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac563b1d13ec717fb7d5ccf4590e35308 */
  static Suspend(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a474ba0555bce38b182d7bc8e152d128a */
  static GetLogLevel(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9376ab96ed687a54068ed7f0d7639c16 */
  static IsLevelEnabled(level: number, component: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9376ab96ed687a54068ed7f0d7639c16 */
  static IsLevelEnabled(...args: rt.Keywords<{ level: number; component: string }, ['level', 'component']>): boolean;
  static IsLevelEnabled(...none: never): boolean;
  static IsLevelEnabled(...none: never): boolean;
  static IsLevelEnabled<A extends unknown[]>(...args: rt.Explained<A, { level: number; component: string }, ['level', 'component']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a7ae244e71dff20efd3a37b3718841a39 */
  static SetComponentLevel(component: string, level: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a7ae244e71dff20efd3a37b3718841a39 */
  static SetComponentLevel(...args: rt.Keywords<{ component: string; level: number }, ['component', 'level']>): void;
  static SetComponentLevel(...none: never): void;
  static SetComponentLevel(...none: never): void;
  static SetComponentLevel<A extends unknown[]>(...args: rt.Explained<A, { component: string; level: number }, ['component', 'level']>): void;
  /** Messages less severe than this are dropped; a larger number lets more through.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4ea68379469ca27f645d5f91c2d42b3b */
  static SetLogLevel(logLevel: number): void;
  /** Messages less severe than this are dropped; a larger number lets more through.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4ea68379469ca27f645d5f91c2d42b3b */
  static SetLogLevel(...args: rt.Keywords<{ logLevel: number }, ['logLevel']>): void;
  /** Gives the earlier setting.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a58bbfc0831eb47f0d88c9350d1f6e02d */
  static EnableLogging(enable?: boolean | 0 | 1): boolean;
  /** Gives the earlier setting.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a58bbfc0831eb47f0d88c9350d1f6e02d */
  static EnableLogging(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a386ce41902b74521a31f4b0de7e1007f */
  static IsEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#add8fb43f08799998e68251e9b77020d7 */
  static GetRepetitionCounting(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ae814f9b9b4c8b4a52e34d7c919f98296 */
  static SetRepetitionCounting(repetCounting?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ae814f9b9b4c8b4a52e34d7c919f98296 */
  static SetRepetitionCounting(...args: rt.Keywords<{ repetCounting?: boolean | 0 | 1 }, ['repetCounting']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9b0a2629af3da34514709b74233bb6fd */
  static GetTimestamp(): string;
  /** A `strftime` format; empty for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9d0193f89e127de5cc996a32d75cf5c0 */
  static SetTimestamp(format: string): void;
  /** A `strftime` format; empty for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9d0193f89e127de5cc996a32d75cf5c0 */
  static SetTimestamp(...args: rt.Keywords<{ format: string }, ['format']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9df108f087542c81daf3a00bbeab0aa5 */
  static DisableTimestamp(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ae67871e92f85fcf92a0eb885d0684777 */
  static GetVerbose(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a854c6f60a72ef046b4f54953287534e6 */
  static SetVerbose(verbose?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a854c6f60a72ef046b4f54953287534e6 */
  static SetVerbose(...args: rt.Keywords<{ verbose?: boolean | 0 | 1 }, ['verbose']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a76c493bc9b5e07f5d5e3ed1c0850bc01 */
  SetFormatter(formatter: wx.LogFormatter | null): wx.LogFormatter | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a76c493bc9b5e07f5d5e3ed1c0850bc01 */
  SetFormatter(...args: rt.Keywords<{ formatter: wx.LogFormatter | null }, ['formatter']>): wx.LogFormatter | null;
  /** Shows what a target has been collecting. wx calls it at idle time.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a21f8a2a7d83bd17a0e89bbe7dd7e6feb */
  Flush(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a99bd499a7375bb627ecbc22ff057ec04 */
  LogRecord(level: number, msg: string, info: wx.LogRecordInfo): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a99bd499a7375bb627ecbc22ff057ec04 */
  LogRecord(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  LogRecord(...none: never): void;
  LogRecord(...none: never): void;
  LogRecord<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  /** An override gets the bare message, before any formatting.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#aede0ff7812690d487de845b7f3095dfd */
  DoLogRecord(level: number, msg: string, info: wx.LogRecordInfo): void;
  /** An override gets the bare message, before any formatting.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#aede0ff7812690d487de845b7f3095dfd */
  DoLogRecord(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  DoLogRecord(...none: never): void;
  DoLogRecord(...none: never): void;
  DoLogRecord<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a3fafbd3b87ff2d08dfdd1378d35013bb */
  DoLogTextAtLevel(level: number, msg: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a3fafbd3b87ff2d08dfdd1378d35013bb */
  DoLogTextAtLevel(...args: rt.Keywords<{ level: number; msg: string }, ['level', 'msg']>): void;
  DoLogTextAtLevel(...none: never): void;
  DoLogTextAtLevel(...none: never): void;
  DoLogTextAtLevel<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string }, ['level', 'msg']>): void;
  /** An override gets each finished line, with its time and level in front.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a18c877e0038afe284757512b866b0aac */
  DoLogText(msg: string): void;
  /** An override gets each finished line, with its time and level in front.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a18c877e0038afe284757512b866b0aac */
  DoLogText(...args: rt.Keywords<{ msg: string }, ['msg']>): void;
}
export interface Log {
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4c11ee23ce5264b6c5921a17610cda13 */
  AddTraceMask(mask: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4c11ee23ce5264b6c5921a17610cda13 */
  AddTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac6b25e807e4948795aea21def6b5c1e4 */
  ClearTraceMasks(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#adec4c3bbaf0b4e4eaac91dd14249e49d */
  GetTraceMasks(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a28fece055f6d4eb97455b216bc042ee4 */
  IsAllowedTraceMask(mask: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a28fece055f6d4eb97455b216bc042ee4 */
  IsAllowedTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ab2d378dce2d927e36b7e09618c61fa05 */
  RemoveTraceMask(mask: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ab2d378dce2d927e36b7e09618c61fa05 */
  RemoveTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#af51afebbfa375827936ba3c93c78857a */
  DontCreateOnDemand(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac13fbdf3d8e9aa4c8285034aad5cdb03 */
  GetActiveTarget(): wx.Log | null;
  /** Gives the earlier target, which stays usable, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac37cb2d1ef582ea8524c8cf62ed0d019 */
  SetActiveTarget(logtarget: wx.Log | null): wx.Log | null;
  /** Gives the earlier target, which stays usable, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac37cb2d1ef582ea8524c8cf62ed0d019 */
  SetActiveTarget(...args: rt.Keywords<{ logtarget: wx.Log | null }, ['logtarget']>): wx.Log | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ab0808092c4ec1d503e261d9d226d7e90 */
  FlushActive(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a14a562556933276939cedbb470f149cb */
  Resume(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ac563b1d13ec717fb7d5ccf4590e35308 */
  Suspend(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a474ba0555bce38b182d7bc8e152d128a */
  GetLogLevel(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9376ab96ed687a54068ed7f0d7639c16 */
  IsLevelEnabled(level: number, component: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9376ab96ed687a54068ed7f0d7639c16 */
  IsLevelEnabled(...args: rt.Keywords<{ level: number; component: string }, ['level', 'component']>): boolean;
  IsLevelEnabled(...none: never): boolean;
  IsLevelEnabled(...none: never): boolean;
  IsLevelEnabled<A extends unknown[]>(...args: rt.Explained<A, { level: number; component: string }, ['level', 'component']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a7ae244e71dff20efd3a37b3718841a39 */
  SetComponentLevel(component: string, level: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a7ae244e71dff20efd3a37b3718841a39 */
  SetComponentLevel(...args: rt.Keywords<{ component: string; level: number }, ['component', 'level']>): void;
  SetComponentLevel(...none: never): void;
  SetComponentLevel(...none: never): void;
  SetComponentLevel<A extends unknown[]>(...args: rt.Explained<A, { component: string; level: number }, ['component', 'level']>): void;
  /** Messages less severe than this are dropped; a larger number lets more through.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4ea68379469ca27f645d5f91c2d42b3b */
  SetLogLevel(logLevel: number): void;
  /** Messages less severe than this are dropped; a larger number lets more through.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a4ea68379469ca27f645d5f91c2d42b3b */
  SetLogLevel(...args: rt.Keywords<{ logLevel: number }, ['logLevel']>): void;
  /** Gives the earlier setting.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a58bbfc0831eb47f0d88c9350d1f6e02d */
  EnableLogging(enable?: boolean | 0 | 1): boolean;
  /** Gives the earlier setting.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a58bbfc0831eb47f0d88c9350d1f6e02d */
  EnableLogging(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a386ce41902b74521a31f4b0de7e1007f */
  IsEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#add8fb43f08799998e68251e9b77020d7 */
  GetRepetitionCounting(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ae814f9b9b4c8b4a52e34d7c919f98296 */
  SetRepetitionCounting(repetCounting?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ae814f9b9b4c8b4a52e34d7c919f98296 */
  SetRepetitionCounting(...args: rt.Keywords<{ repetCounting?: boolean | 0 | 1 }, ['repetCounting']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9b0a2629af3da34514709b74233bb6fd */
  GetTimestamp(): string;
  /** A `strftime` format; empty for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9d0193f89e127de5cc996a32d75cf5c0 */
  SetTimestamp(format: string): void;
  /** A `strftime` format; empty for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9d0193f89e127de5cc996a32d75cf5c0 */
  SetTimestamp(...args: rt.Keywords<{ format: string }, ['format']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a9df108f087542c81daf3a00bbeab0aa5 */
  DisableTimestamp(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#ae67871e92f85fcf92a0eb885d0684777 */
  GetVerbose(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a854c6f60a72ef046b4f54953287534e6 */
  SetVerbose(verbose?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log.html#a854c6f60a72ef046b4f54953287534e6 */
  SetVerbose(...args: rt.Keywords<{ verbose?: boolean | 0 | 1 }, ['verbose']>): void;
}

/** Collects messages, and prints them when it is flushed.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_buffer.html */
export declare class LogBuffer extends Log {
  private readonly $LogBuffer;
  /** Collects messages, and prints them when it is flushed.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_buffer.html#a861078060fe8059f5dab248517b15998 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_buffer.html#a3b5191132958f98e728cf57e5a048d62 */
  GetBuffer(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_buffer.html#a3b5191132958f98e728cf57e5a048d62 */
  get Buffer(): string;
}

/** Shows messages in a dialog at idle time. It is the target to begin with.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_gui.html */
export declare class LogGui extends Log {
  private readonly $LogGui;
  /** Shows messages in a dialog at idle time. It is the target to begin with.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_gui.html#ab60ccb6eb054434dec91c0024f7e5996 */
  constructor();
}

/** Prints messages on the standard error stream.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_stderr.html */
export declare class LogStderr extends Log {
  private readonly $LogStderr;
  /** Prints messages on the standard error stream. Hand it to `Log.SetActiveTarget` to be rid of the log's dialogs.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_stderr.html#a79f00f0cf212b61c981824d2b33793d6 */
  constructor();
}

/** Appends messages to a text control.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_text_ctrl.html */
export declare class LogTextCtrl extends Log {
  private readonly $LogTextCtrl;
  /** Appends messages to a text control. Hand it to `Log.SetActiveTarget`. It falls silent when the control is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_text_ctrl.html#aaeaa93822ec0c63d6c41bfdbb35b16d7 */
  constructor(pTextCtrl: wx.TextCtrl);
  /** Appends messages to a text control. Hand it to `Log.SetActiveTarget`. It falls silent when the control is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_text_ctrl.html#aaeaa93822ec0c63d6c41bfdbb35b16d7 */
  constructor(...args: rt.Keywords<{ pTextCtrl: wx.TextCtrl }, ['pTextCtrl']>);
}

/** Becomes the active target, and passes messages to both the previous one and a new one.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html */
export declare class LogChain extends Log {
  private readonly $LogChain;
  /** Becomes the active target, and passes messages to both the previous one and a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#a0b13ad0a56791e4686cf13d759bcab23 */
  constructor(logger: wx.Log | null);
  /** Becomes the active target, and passes messages to both the previous one and a new one.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#a0b13ad0a56791e4686cf13d759bcab23 */
  constructor(...args: rt.Keywords<{ logger: wx.Log | null }, ['logger']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#a29d346136ed27d0ed887a72057f96c15 */
  DetachOldLog(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#acc9811f279bc480ce07cbc93d7b2559e */
  GetOldLog(): wx.Log | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#ab0722a32d71ac96550f1dc4aa90b6bb6 */
  IsPassingMessages(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#a5595a43501953825b6a07516d791fa90 */
  PassMessages(passMessages: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#a5595a43501953825b6a07516d791fa90 */
  PassMessages(...args: rt.Keywords<{ passMessages: boolean | 0 | 1 }, ['passMessages']>): void;
  /** Throws if that target would pass messages back to this chain.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#aecfefb1a2435a5372d4a317353b8a7e9 */
  SetLog(logger: wx.Log | null): void;
  /** Throws if that target would pass messages back to this chain.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#aecfefb1a2435a5372d4a317353b8a7e9 */
  SetLog(...args: rt.Keywords<{ logger: wx.Log | null }, ['logger']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html#acc9811f279bc480ce07cbc93d7b2559e */
  get OldLog(): wx.Log | null;
}

/** Becomes the active target, and passes messages to the previous one too.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer.html */
export declare class LogInterposer extends LogChain {
  private readonly $LogInterposer;
  /** Becomes the active target, and passes messages to the previous one too.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer.html#a6dd245ad564c9507d4850adf1a1f0bf5 */
  constructor();
}

/** Becomes the active target, and forgets the previous one.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer_temp.html */
export declare class LogInterposerTemp extends LogChain {
  private readonly $LogInterposerTemp;
  /** Becomes the active target, and forgets the previous one.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer_temp.html#af3cb7655189fdfc53ad9b5a70ac10677 */
  constructor();
}

/** Becomes the active target, and shows messages in a frame of their own.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html */
export declare class LogWindow extends LogInterposer {
  private readonly $LogWindow;
  /** Becomes the active target, and shows messages in a frame of their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#a9555bd225e457a4c32cb3fd0987d2688 */
  constructor(pParent: wx.Window | null, szTitle: string, show?: boolean | 0 | 1, passToOld?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Becomes the active target, and shows messages in a frame of their own.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#a9555bd225e457a4c32cb3fd0987d2688 */
  constructor(...args: rt.KeywordsByCount<{ pParent: wx.Window | null; szTitle: string; show?: boolean | 0 | 1; passToOld?: boolean | 0 | 1 }, ['pParent', 'szTitle', 'show', 'passToOld']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#a71508c8190865d436c5a3a9d8ebb3d69 */
  GetFrame(): wx.Frame | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#a8bfff42748e0bb2b859b3c8cf57397e0 */
  OnFrameClose(frame: wx.Frame): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#a8bfff42748e0bb2b859b3c8cf57397e0 */
  OnFrameClose(...args: rt.Keywords<{ frame: wx.Frame }, ['frame']>): boolean;
  /** Throws if its frame has been destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#abf62cbce32f19a763439c4fcf0500aae */
  Show(show?: boolean | 0 | 1): void;
  /** Throws if its frame has been destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#abf62cbce32f19a763439c4fcf0500aae */
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_log_window.html#a71508c8190865d436c5a3a9d8ebb3d69 */
  get Frame(): wx.Frame | null;
}

/** Drops all messages until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_null.html */
export declare class LogNull extends rt.Wrapper {
  private readonly $LogNull;
  /** Drops all messages until it is disposed of. Declare it with `using`: leaving the scope does not end it otherwise.
   * @see https://docs.wxwidgets.org/3.2/classwx_log_null.html#a9f137dab25df77f59cae833ceb9cbf44 */
  constructor();
}

/** The text is never a format. `wx.LOG_FatalError` is a `RangeError`, since it would abort the process.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gac47036f8bd8f711bf4646418c71828a5 */
export declare function LogGeneric(level: number, message: string): void;
/** The text is never a format. `wx.LOG_FatalError` is a `RangeError`, since it would abort the process.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gac47036f8bd8f711bf4646418c71828a5 */
export declare function LogGeneric(...args: rt.Keywords<{ level: number; message: string }, ['level', 'message']>): void;
export declare function LogGeneric(...none: never): void;
export declare function LogGeneric(...none: never): void;
export declare function LogGeneric<A extends unknown[]>(...args: rt.Explained<A, { level: number; message: string }, ['level', 'message']>): void;
/** The text is never a format. With an App, it shows by default in a dialog at idle time, which holds Node up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga0dd3c633f990f794e76065c9a7af4c87 */
export declare function LogError(message: string): void;
/** The text is never a format. With an App, it shows by default in a dialog at idle time, which holds Node up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga0dd3c633f990f794e76065c9a7af4c87 */
export declare function LogError(...args: rt.Keywords<{ message: string }, ['message']>): void;
/** The text is never a format. With an App, it shows by default in a dialog at idle time, which holds Node up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga0c2b19580ef6721508e6d69534b10e90 */
export declare function LogWarning(message: string): void;
/** The text is never a format. With an App, it shows by default in a dialog at idle time, which holds Node up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga0c2b19580ef6721508e6d69534b10e90 */
export declare function LogWarning(...args: rt.Keywords<{ message: string }, ['message']>): void;
/** The text is never a format. With an App, it shows by default in a dialog at idle time, which holds Node up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga249358701f3c2d410088ddf7a61d8564 */
export declare function LogMessage(message: string): void;
/** The text is never a format. With an App, it shows by default in a dialog at idle time, which holds Node up.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga249358701f3c2d410088ddf7a61d8564 */
export declare function LogMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
/** The text is never a format. Whether it shows depends on the target and the log level.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gadf3ee751bc5ecbbc6d73fa0ecf3217f0 */
export declare function LogInfo(message: string): void;
/** The text is never a format. Whether it shows depends on the target and the log level.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gadf3ee751bc5ecbbc6d73fa0ecf3217f0 */
export declare function LogInfo(...args: rt.Keywords<{ message: string }, ['message']>): void;
/** The text is never a format. Whether it shows depends on the target and the log level.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga9c530ae20eb423744f90874d2c97d02b */
export declare function LogDebug(message: string): void;
/** The text is never a format. Whether it shows depends on the target and the log level.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#ga9c530ae20eb423744f90874d2c97d02b */
export declare function LogDebug(...args: rt.Keywords<{ message: string }, ['message']>): void;
/** Goes to the status bar of the frame, by default the top window. The text is never a format.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gadbec1e3fe9fea084a5ec8e6db40771c5 */
export declare function LogStatus(message: string): void;
/** Goes to the status bar of the frame, by default the top window. The text is never a format.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gac241ed1e5d13c7a552f58307c7f16691 */
export declare function LogStatus(frame: wx.Frame, message: string): void;
/** Goes to the status bar of the frame, by default the top window. The text is never a format.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gadbec1e3fe9fea084a5ec8e6db40771c5 */
export declare function LogStatus(...args: rt.Keywords<{ message: string }, ['message']>): void;
/** Goes to the status bar of the frame, by default the top window. The text is never a format.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gac241ed1e5d13c7a552f58307c7f16691 */
export declare function LogStatus(...args: rt.Keywords<{ frame: wx.Frame; message: string }, ['frame', 'message']>): void;
export declare function LogStatus(...none: never): void;
export declare function LogStatus<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; message: string }, ['frame', 'message'], 'message' | 'frame'>): void;
/** Dropped unless `Log.SetVerbose` is on. The text is never a format.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gaf57b7e28ab76bacf10b3be044e8bd634 */
export declare function LogVerbose(message: string): void;
/** Dropped unless `Log.SetVerbose` is on. The text is never a format.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__log.html#gaf57b7e28ab76bacf10b3be044e8bd634 */
export declare function LogVerbose(...args: rt.Keywords<{ message: string }, ['message']>): void;
