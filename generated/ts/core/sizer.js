// Generated from swig/interfaces/core/sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './sizer.members.js';
import { Object } from './object.js';

const m = rt.linkTable(92);


export class SizerFlags extends rt.Wrapper {
  static DisableConsistencyChecks(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SizerFlags.DisableConsistencyChecks', ['void'], { static: true, headless: true })(this, a); }
  static GetDefaultBorder(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SizerFlags.GetDefaultBorder', ['int'], { static: true, headless: true })(this, a); }
  static GetDefaultBorderFractional(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SizerFlags.GetDefaultBorderFractional', ['float'], { static: true, headless: true })(this, a); }
}
rt.defer(SizerFlags, 'SizerFlags', m, members.SizerFlags);
export class SizerItem extends Object {
}
rt.defer(SizerItem, 'SizerItem', m, members.SizerItem);
export class Sizer extends Object {
}
rt.defer(Sizer, 'Sizer', m, members.Sizer);
