/** wxPython's `wx.xrc` module. */
import '../core/index.js';
// XRC makes the windows of this module too.
import '../adv/index.js';
import '../xml/index.js';
import { enableMaking } from '../core/for-modules.js';

export * from '../../generated/ts/xrc/index.js';
export { ID_NONE } from '../core/index.js';
export { XRCCTRL, XRCID } from './lookup.js';
export * from './old-names.js';

enableMaking();
