/** The names by which wxPython programs ask what they are running on. */
import { wxWidgets_version } from '../../generated/ts/platform.js';

/** The version of wxPython whose API this is. */
export const VERSION: readonly [major: number, minor: number, release: number, suffix: string] = [4, 2, 0, ''];
export const [MAJOR_VERSION, MINOR_VERSION, RELEASE_NUMBER] = VERSION;
export const VERSION_STRING: string = VERSION.slice(0, 3).join('.');

/** The port of wx. It is typed as any string, so that tests for other platforms compile. */
export const Platform: string = '__WXGTK__' satisfies string;

/** The same as Platform. */
export const Port: string = Platform;

/** Words that describe this build, for `wx.PlatformInfo.includes('wxGTK')`. 'phoenix' stands for wxPython 4's API. */
export const PlatformInfo: readonly string[] = Object.freeze([
  Platform,
  'wxGTK',
  'unicode',
  'gtk3',
  'wx-assertions-on',
  'phoenix',
  'wxts',
  wxWidgets_version,
]);

/** The API's version, the toolkit and wx's version, in one line. */
export function version(): string {
  return `${VERSION_STRING} gtk3 (wxts) ${wxWidgets_version}`;
}
