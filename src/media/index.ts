/** wxPython's `wx.media` module. */
import '../core/index.js';

export * from '../../generated/ts/index.media.js';
