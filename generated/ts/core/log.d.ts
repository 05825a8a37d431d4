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
  constructor();
  Format(level: number, msg: string, info: wx.LogRecordInfo): string;
  Format(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): string;
  Format(...none: never): string;
  Format(...none: never): string;
  Format<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): string;
  FormatTime(time: number): string;
  FormatTime(...args: rt.Keywords<{ time: number }, ['time']>): string;
}

/** Where messages go. Override DoLogText, DoLogTextAtLevel or DoLogRecord to make a target of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_log.html */
export declare class Log extends rt.Wrapper {
  private readonly $Log;
  constructor();
  static AddTraceMask(mask: string): void;
  static AddTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  static ClearTraceMasks(): void;
  static GetTraceMasks(): (string)[];
  static IsAllowedTraceMask(mask: string): boolean;
  static IsAllowedTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): boolean;
  static RemoveTraceMask(mask: string): void;
  static RemoveTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  static DontCreateOnDemand(): void;
  static GetActiveTarget(): wx.Log | null;
  static SetActiveTarget(logtarget: wx.Log | null): wx.Log | null;
  static SetActiveTarget(...args: rt.Keywords<{ logtarget: wx.Log | null }, ['logtarget']>): wx.Log | null;
  static FlushActive(): void;
  static Resume(): void;
  static Suspend(): void;
  static GetLogLevel(): number;
  static IsLevelEnabled(level: number, component: string): boolean;
  static IsLevelEnabled(...args: rt.Keywords<{ level: number; component: string }, ['level', 'component']>): boolean;
  static IsLevelEnabled(...none: never): boolean;
  static IsLevelEnabled(...none: never): boolean;
  static IsLevelEnabled<A extends unknown[]>(...args: rt.Explained<A, { level: number; component: string }, ['level', 'component']>): boolean;
  static SetComponentLevel(component: string, level: number): void;
  static SetComponentLevel(...args: rt.Keywords<{ component: string; level: number }, ['component', 'level']>): void;
  static SetComponentLevel(...none: never): void;
  static SetComponentLevel(...none: never): void;
  static SetComponentLevel<A extends unknown[]>(...args: rt.Explained<A, { component: string; level: number }, ['component', 'level']>): void;
  static SetLogLevel(logLevel: number): void;
  static SetLogLevel(...args: rt.Keywords<{ logLevel: number }, ['logLevel']>): void;
  static EnableLogging(enable?: boolean | 0 | 1): boolean;
  static EnableLogging(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  static IsEnabled(): boolean;
  static GetRepetitionCounting(): boolean;
  static SetRepetitionCounting(repetCounting?: boolean | 0 | 1): void;
  static SetRepetitionCounting(...args: rt.Keywords<{ repetCounting?: boolean | 0 | 1 }, ['repetCounting']>): void;
  static GetTimestamp(): string;
  static SetTimestamp(format: string): void;
  static SetTimestamp(...args: rt.Keywords<{ format: string }, ['format']>): void;
  static DisableTimestamp(): void;
  static GetVerbose(): boolean;
  static SetVerbose(verbose?: boolean | 0 | 1): void;
  static SetVerbose(...args: rt.Keywords<{ verbose?: boolean | 0 | 1 }, ['verbose']>): void;
  SetFormatter(formatter: wx.LogFormatter | null): wx.LogFormatter | null;
  SetFormatter(...args: rt.Keywords<{ formatter: wx.LogFormatter | null }, ['formatter']>): wx.LogFormatter | null;
  Flush(): void;
  LogRecord(level: number, msg: string, info: wx.LogRecordInfo): void;
  LogRecord(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  LogRecord(...none: never): void;
  LogRecord(...none: never): void;
  LogRecord<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  DoLogRecord(level: number, msg: string, info: wx.LogRecordInfo): void;
  DoLogRecord(...args: rt.Keywords<{ level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  DoLogRecord(...none: never): void;
  DoLogRecord(...none: never): void;
  DoLogRecord<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string; info: wx.LogRecordInfo }, ['level', 'msg', 'info']>): void;
  DoLogTextAtLevel(level: number, msg: string): void;
  DoLogTextAtLevel(...args: rt.Keywords<{ level: number; msg: string }, ['level', 'msg']>): void;
  DoLogTextAtLevel(...none: never): void;
  DoLogTextAtLevel(...none: never): void;
  DoLogTextAtLevel<A extends unknown[]>(...args: rt.Explained<A, { level: number; msg: string }, ['level', 'msg']>): void;
  DoLogText(msg: string): void;
  DoLogText(...args: rt.Keywords<{ msg: string }, ['msg']>): void;
}
export interface Log {
  AddTraceMask(mask: string): void;
  AddTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  ClearTraceMasks(): void;
  GetTraceMasks(): (string)[];
  IsAllowedTraceMask(mask: string): boolean;
  IsAllowedTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): boolean;
  RemoveTraceMask(mask: string): void;
  RemoveTraceMask(...args: rt.Keywords<{ mask: string }, ['mask']>): void;
  DontCreateOnDemand(): void;
  GetActiveTarget(): wx.Log | null;
  SetActiveTarget(logtarget: wx.Log | null): wx.Log | null;
  SetActiveTarget(...args: rt.Keywords<{ logtarget: wx.Log | null }, ['logtarget']>): wx.Log | null;
  FlushActive(): void;
  Resume(): void;
  Suspend(): void;
  GetLogLevel(): number;
  IsLevelEnabled(level: number, component: string): boolean;
  IsLevelEnabled(...args: rt.Keywords<{ level: number; component: string }, ['level', 'component']>): boolean;
  IsLevelEnabled(...none: never): boolean;
  IsLevelEnabled(...none: never): boolean;
  IsLevelEnabled<A extends unknown[]>(...args: rt.Explained<A, { level: number; component: string }, ['level', 'component']>): boolean;
  SetComponentLevel(component: string, level: number): void;
  SetComponentLevel(...args: rt.Keywords<{ component: string; level: number }, ['component', 'level']>): void;
  SetComponentLevel(...none: never): void;
  SetComponentLevel(...none: never): void;
  SetComponentLevel<A extends unknown[]>(...args: rt.Explained<A, { component: string; level: number }, ['component', 'level']>): void;
  SetLogLevel(logLevel: number): void;
  SetLogLevel(...args: rt.Keywords<{ logLevel: number }, ['logLevel']>): void;
  EnableLogging(enable?: boolean | 0 | 1): boolean;
  EnableLogging(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  IsEnabled(): boolean;
  GetRepetitionCounting(): boolean;
  SetRepetitionCounting(repetCounting?: boolean | 0 | 1): void;
  SetRepetitionCounting(...args: rt.Keywords<{ repetCounting?: boolean | 0 | 1 }, ['repetCounting']>): void;
  GetTimestamp(): string;
  SetTimestamp(format: string): void;
  SetTimestamp(...args: rt.Keywords<{ format: string }, ['format']>): void;
  DisableTimestamp(): void;
  GetVerbose(): boolean;
  SetVerbose(verbose?: boolean | 0 | 1): void;
  SetVerbose(...args: rt.Keywords<{ verbose?: boolean | 0 | 1 }, ['verbose']>): void;
}

/** Collects messages, and prints them when it is flushed.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_buffer.html */
export declare class LogBuffer extends Log {
  private readonly $LogBuffer;
  constructor();
  GetBuffer(): string;
  get Buffer(): string;
}

/** Shows messages in a dialog at idle time. It is the target to begin with.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_gui.html */
export declare class LogGui extends Log {
  private readonly $LogGui;
  constructor();
}

/** Prints messages on the standard error stream.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_stderr.html */
export declare class LogStderr extends Log {
  private readonly $LogStderr;
  constructor();
}

/** Appends messages to a text control.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_text_ctrl.html */
export declare class LogTextCtrl extends Log {
  private readonly $LogTextCtrl;
  constructor(pTextCtrl: wx.TextCtrl);
  constructor(...args: rt.Keywords<{ pTextCtrl: wx.TextCtrl }, ['pTextCtrl']>);
}

/** Becomes the active target, and passes messages to both the previous one and a new one.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_chain.html */
export declare class LogChain extends Log {
  private readonly $LogChain;
  constructor(logger: wx.Log | null);
  constructor(...args: rt.Keywords<{ logger: wx.Log | null }, ['logger']>);
  DetachOldLog(): void;
  GetOldLog(): wx.Log | null;
  IsPassingMessages(): boolean;
  PassMessages(passMessages: boolean | 0 | 1): void;
  PassMessages(...args: rt.Keywords<{ passMessages: boolean | 0 | 1 }, ['passMessages']>): void;
  SetLog(logger: wx.Log | null): void;
  SetLog(...args: rt.Keywords<{ logger: wx.Log | null }, ['logger']>): void;
  get OldLog(): wx.Log | null;
}

/** Becomes the active target, and passes messages to the previous one too.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer.html */
export declare class LogInterposer extends LogChain {
  private readonly $LogInterposer;
  constructor();
}

/** Becomes the active target, and forgets the previous one.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_interposer_temp.html */
export declare class LogInterposerTemp extends LogChain {
  private readonly $LogInterposerTemp;
  constructor();
}

/** Becomes the active target, and shows messages in a frame of their own.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_window.html */
export declare class LogWindow extends LogInterposer {
  private readonly $LogWindow;
  constructor(pParent: wx.Window | null, szTitle: string, show?: boolean | 0 | 1, passToOld?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ pParent: wx.Window | null; szTitle: string; show?: boolean | 0 | 1; passToOld?: boolean | 0 | 1 }, ['pParent', 'szTitle', 'show', 'passToOld']>);
  GetFrame(): wx.Frame | null;
  OnFrameClose(frame: wx.Frame): boolean;
  OnFrameClose(...args: rt.Keywords<{ frame: wx.Frame }, ['frame']>): boolean;
  Show(show?: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  get Frame(): wx.Frame | null;
}

/** Drops all messages until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_log_null.html */
export declare class LogNull extends rt.Wrapper {
  private readonly $LogNull;
  constructor();
}

export declare function LogGeneric(level: number, message: string): void;
export declare function LogGeneric(...args: rt.Keywords<{ level: number; message: string }, ['level', 'message']>): void;
export declare function LogGeneric(...none: never): void;
export declare function LogGeneric(...none: never): void;
export declare function LogGeneric<A extends unknown[]>(...args: rt.Explained<A, { level: number; message: string }, ['level', 'message']>): void;
export declare function LogError(message: string): void;
export declare function LogError(...args: rt.Keywords<{ message: string }, ['message']>): void;
export declare function LogWarning(message: string): void;
export declare function LogWarning(...args: rt.Keywords<{ message: string }, ['message']>): void;
export declare function LogMessage(message: string): void;
export declare function LogMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
export declare function LogInfo(message: string): void;
export declare function LogInfo(...args: rt.Keywords<{ message: string }, ['message']>): void;
export declare function LogDebug(message: string): void;
export declare function LogDebug(...args: rt.Keywords<{ message: string }, ['message']>): void;
export declare function LogStatus(message: string): void;
export declare function LogStatus(frame: wx.Frame, message: string): void;
export declare function LogStatus(...args: rt.Keywords<{ message: string }, ['message']>): void;
export declare function LogStatus(...args: rt.Keywords<{ frame: wx.Frame; message: string }, ['frame', 'message']>): void;
export declare function LogStatus(...none: never): void;
export declare function LogStatus<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; message: string }, ['frame', 'message'], 'message' | 'frame'>): void;
export declare function LogVerbose(message: string): void;
export declare function LogVerbose(...args: rt.Keywords<{ message: string }, ['message']>): void;
