/** wxPython's `wx.adv` module. */
import '../core/index.js';
import './wizard.js';

export * from '../../generated/ts/index.adv.js';
export { AboutBoxAsync, ShowTipAsync } from './dialogs.js';
export { PseudoDC } from './pseudo-dc.js';
