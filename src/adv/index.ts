/** wxPython's `wx.adv` module. */
import '../core/index.js';

export * from '../../generated/ts/index.adv.js';
