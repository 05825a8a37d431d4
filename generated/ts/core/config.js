// Generated from swig/interfaces/core/config.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './config.members.js';
import { Object } from './object.js';

const m = rt.linkTable(46);
const { numbers: n, strings: s } = constants('config');

export const CONFIG_USE_LOCAL_FILE = /* @__PURE__ */ n.at(0);
export const CONFIG_USE_GLOBAL_FILE = /* @__PURE__ */ n.at(1);
export const CONFIG_USE_RELATIVE_PATH = /* @__PURE__ */ n.at(2);
export const CONFIG_USE_NO_ESCAPE_CHARACTERS = /* @__PURE__ */ n.at(3);
export const CONFIG_USE_SUBDIR = /* @__PURE__ */ n.at(4);

export class ConfigBase extends Object {
  static DontCreateOnDemand(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ConfigBase.DontCreateOnDemand', ['void'], { static: true })(this, a); }
  static Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ConfigBase.Create', ['ConfigBase?'], { static: true })(this, a); }
  static Get(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ConfigBase.Get', ['ConfigBase? CreateOnDemand=bool'], { static: true })(this, a); }
  static Set(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ConfigBase.Set', ['ConfigBase? pConfig:ConfigBase?'], { static: true })(this, a); }
}
rt.defer(ConfigBase, 'ConfigBase', m, members.ConfigBase);
ConfigBase.EntryType = rt.enumOf('Type_Unknown Type_String Type_Boolean Type_Integer Type_Float', n, 5);
ConfigBase.Type_Unknown = n[5];
ConfigBase.Type_String = n[6];
ConfigBase.Type_Boolean = n[7];
ConfigBase.Type_Integer = n[8];
ConfigBase.Type_Float = n[9];
export class FileConfig extends ConfigBase {
  static GetGlobalFileName(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileConfig.GetGlobalFileName', ['string szFile:string'], { static: true })(this, a); }
  static GetLocalFileName(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'FileConfig.GetLocalFileName', ['string szFile:string style=int'], { static: true })(this, a); }
}
rt.defer(FileConfig, 'FileConfig', m, members.FileConfig);
export class Config extends FileConfig {
}
rt.defer(Config, 'Config', [], members.Config);
export class ConfigPathChanger extends rt.Wrapper {
}
rt.defer(ConfigPathChanger, 'ConfigPathChanger', m, members.ConfigPathChanger);
