// Generated from swig/interfaces/core/preferences.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** One page of a preferences window. Override GetName and CreateWindow.
 * @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html */
export declare class PreferencesPage extends rt.Wrapper {
  private readonly $PreferencesPage;
  /** One page of a preferences window. Override GetName and CreateWindow.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html#a75e85f05d5c78a918dc85a891b8f4c51 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html#aaf3db462208f700fff0fd99c66afd8d7 */
  GetName(): string;
  /** An override gives a new child of `parent`, each time that the editor opens.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html#a5d401e0e131e088e43cf378248ea494d */
  CreateWindow(parent: wx.Window): wx.Window | null;
  /** An override gives a new child of `parent`, each time that the editor opens.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html#a5d401e0e131e088e43cf378248ea494d */
  CreateWindow(...args: rt.Keywords<{ parent: wx.Window }, ['parent']>): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_page.html#aaf3db462208f700fff0fd99c66afd8d7 */
  get Name(): string;
}

/** A preferences page with a standard name. Override CreateWindow.
 * @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html */
export declare class StockPreferencesPage extends PreferencesPage {
  private readonly $StockPreferencesPage;
  /** A preferences page with a standard name. Override CreateWindow.
   * @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html#a5f6e16f91c2f44a6e9bfc5b1678b3635 */
  constructor(kind: wx.StockPreferencesPage.Kind);
  /** A preferences page with a standard name. Override CreateWindow.
   * @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html#a5f6e16f91c2f44a6e9bfc5b1678b3635 */
  constructor(...args: rt.Keywords<{ kind: wx.StockPreferencesPage.Kind }, ['kind']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html#a3ee55131ca24e69b407dc556d2789604 */
  GetKind(): wx.StockPreferencesPage.Kind;
  /** @see https://docs.wxwidgets.org/3.2/classwx_stock_preferences_page.html#a2fbb3a80b61a66e4b8e4ac752c953d20 */
  GetName(): string;
}
export declare namespace StockPreferencesPage {
  enum Kind {
    Kind_General,
    Kind_Advanced,
  }
  const Kind_General = Kind.Kind_General;
  const Kind_Advanced = Kind.Kind_Advanced;
}

/** Shows the preferences window, and closes it when it is itself disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html */
export declare class PreferencesEditor extends rt.Wrapper {
  private readonly $PreferencesEditor;
  /** Shows the preferences window, and closes it when it is itself disposed of. Keep it in a field, since its window closes when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a763bc5d60aef3ebf4ee296fb14634de3 */
  constructor(title?: string);
  /** Shows the preferences window, and closes it when it is itself disposed of. Keep it in a field, since its window closes when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a763bc5d60aef3ebf4ee296fb14634de3 */
  constructor(...args: rt.Keywords<{ title?: string }, ['title']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a7345475a70fab9c99ff3ea6984c8c574 */
  static ShouldApplyChangesImmediately(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a744201ef6aa0962c06d4d733cc3cada4 */
  static ShownModally(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a626cdcd775e6e1150901d64b63c34819 */
  Show(parent: wx.Window | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a626cdcd775e6e1150901d64b63c34819 */
  Show(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#acdecd2b18a9d3171e04cdc561848635b */
  Dismiss(): void;
  /** The editor takes the page over. Throws while it is making its pages.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a3f5102fccc200964eb2ea4890b334c29 */
  AddPage(page: wx.PreferencesPage): void;
  /** The editor takes the page over. Throws while it is making its pages.
   * @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a3f5102fccc200964eb2ea4890b334c29 */
  AddPage(...args: rt.Keywords<{ page: wx.PreferencesPage }, ['page']>): void;
}
export interface PreferencesEditor {
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a7345475a70fab9c99ff3ea6984c8c574 */
  ShouldApplyChangesImmediately(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preferences_editor.html#a744201ef6aa0962c06d4d733cc3cada4 */
  ShownModally(): boolean;
}

