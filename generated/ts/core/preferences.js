// Generated from swig/interfaces/core/preferences.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './preferences.members.js';

const m = rt.linkTable(9);
const { numbers: n, strings: s } = constants('preferences');


export class PreferencesPage extends rt.Wrapper {
}
rt.defer(PreferencesPage, 'PreferencesPage', m, members.PreferencesPage);
export class StockPreferencesPage extends PreferencesPage {
}
rt.defer(StockPreferencesPage, 'StockPreferencesPage', m, members.StockPreferencesPage);
StockPreferencesPage.Kind = rt.enumOf('Kind_General Kind_Advanced', n, 0);
StockPreferencesPage.Kind_General = n[0];
StockPreferencesPage.Kind_Advanced = n[1];
export class PreferencesEditor extends rt.Wrapper {
  static ShouldApplyChangesImmediately(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PreferencesEditor.ShouldApplyChangesImmediately', ['bool'], { static: true })(this, a); }
  static ShownModally(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PreferencesEditor.ShownModally', ['bool'], { static: true })(this, a); }
}
rt.defer(PreferencesEditor, 'PreferencesEditor', m, members.PreferencesEditor);
