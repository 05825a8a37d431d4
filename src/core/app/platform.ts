/** The names by which wxPython programs ask what they are running on. */
import { GetLibraryVersionInfo, wxWidgets_version } from '../../../generated/ts/core/platform.js';
import { isMainThread } from '../runtime/addon.js';

/** The version of wxPython whose API this is. */
export const VERSION: readonly [major: number, minor: number, release: number, suffix: string] = [4, 2, 0, ''];
export const [MAJOR_VERSION, MINOR_VERSION, RELEASE_NUMBER] = VERSION;
export const VERSION_STRING: string = VERSION.slice(0, 3).join('.');

const isWindows = process.platform === 'win32';
const toolkit = isWindows ? 'msw' : 'gtk3';

/** The port of wx: '__WXGTK__' or '__WXMSW__'. It is typed as any string, so that tests for other platforms compile. */
export const Platform: string = isWindows ? '__WXMSW__' : '__WXGTK__';

/** The same as Platform. */
export const Port: string = Platform;

/** Words that describe this build, for `wx.PlatformInfo.includes('wxGTK')`. 'phoenix' stands for wxPython 4's API. */
export const PlatformInfo: readonly string[] = Object.freeze([
  Platform,
  isWindows ? 'wxMSW' : 'wxGTK',
  'unicode',
  isWindows ? 'autoidman' : 'gtk3',
  'wx-assertions-on',
  'phoenix',
  'wxts',
  wxWidgets_version,
]);

/**
 * The API's version, the toolkit and the wx that is loaded, in one line. `wxWidgets_version` is the one it was built
 * with.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__version.html#ga362595d425b3ff956744bcea8e72b374
 */
export function version(): string {
  // A worker cannot ask wx.
  if (!isMainThread) return `${VERSION_STRING} ${toolkit} (wxts) ${wxWidgets_version}`;
  const { Major, Minor, Micro } = GetLibraryVersionInfo();
  return `${VERSION_STRING} ${toolkit} (wxts) wxWidgets ${Major}.${Minor}.${Micro}`;
}

/**
 * False in a worker, where wx cannot be used.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__thread.html#ga11517a2eeeb6367d9e0d705fa29dd97e
 */
export function IsMainThread(): boolean {
  return isMainThread;
}

export const INT64_MIN: bigint = -(2n ** 63n);
export const INT64_MAX: bigint = 2n ** 63n - 1n;
export const UINT64_MAX: bigint = 2n ** 64n - 1n;

/**
 * Ends the process at once, with a core dump where the system makes one.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__debug.html#ga992a93c797d5777f5adc2353c35d4c47
 */
export function Abort(): never {
  process.abort();
}

/**
 * Stops in the debugger, if one is attached.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__debug.html#ga982e43add2be6c375904de61dcb9f852
 */
export function Trap(): void {
  // eslint-disable-next-line no-debugger -- that is its job
  debugger;
}
