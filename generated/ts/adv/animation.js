// Generated from swig/interfaces/adv/animation.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './animation.members.js';
import { Object } from '../../../src/core/index.js';
import { Control } from '../../../src/core/index.js';

const m = rt.linkTable(36);
const { numbers: n, strings: s } = constants('animation');

export const AnimationType = rt.enumOf('ANIMATION_TYPE_INVALID ANIMATION_TYPE_GIF ANIMATION_TYPE_ANI ANIMATION_TYPE_ANY', n, 0);
export const ANIMATION_TYPE_INVALID = /* @__PURE__ */ n.at(0);
export const ANIMATION_TYPE_GIF = /* @__PURE__ */ n.at(1);
export const ANIMATION_TYPE_ANI = /* @__PURE__ */ n.at(2);
export const ANIMATION_TYPE_ANY = /* @__PURE__ */ n.at(3);
export const AC_NO_AUTORESIZE = /* @__PURE__ */ n.at(4);
export const AC_DEFAULT_STYLE = /* @__PURE__ */ n.at(5);
export const AnimationDisposal = rt.enumOf('ANIM_UNSPECIFIED ANIM_DONOTREMOVE ANIM_TOBACKGROUND ANIM_TOPREVIOUS', n, 6);
export const ANIM_UNSPECIFIED = /* @__PURE__ */ n.at(6);
export const ANIM_DONOTREMOVE = /* @__PURE__ */ n.at(7);
export const ANIM_TOBACKGROUND = /* @__PURE__ */ n.at(8);
export const ANIM_TOPREVIOUS = /* @__PURE__ */ n.at(9);
export const AnimationCtrlNameStr = s[0];

export class Animation extends Object {
}
rt.defer(Animation, 'Animation', m, members.Animation);
export class AnimationCtrl extends Control {
  static CreateCompatibleAnimation(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AnimationCtrl.CreateCompatibleAnimation', ['Animation'], { static: true })(this, a); }
}
rt.defer(AnimationCtrl, 'AnimationCtrl', m, members.AnimationCtrl);
export class GenericAnimationCtrl extends Control {
  static CreateCompatibleAnimation(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GenericAnimationCtrl.CreateCompatibleAnimation', ['Animation'], { static: true })(this, a); }
}
rt.defer(GenericAnimationCtrl, 'GenericAnimationCtrl', m, members.GenericAnimationCtrl);
export const NullAnimation = rt.stock('Animation', () => m[35] ? m[35](null, []) : rt.link(m, 35, 'Stock_NullAnimation', ['Animation'], { static: true, headless: true })(null, []));
