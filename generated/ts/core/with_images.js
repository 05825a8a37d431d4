// Generated from swig/interfaces/core/with_images.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './with_images.members.js';

const m = rt.linkTable(6);
const { numbers: n, strings: s } = constants('with_images');

export const NO_IMAGE = /* @__PURE__ */ n.at(0);

export class WithImages extends rt.Wrapper {
}
rt.defer(WithImages, 'WithImages', m, members.WithImages);
WithImages.NO_IMAGE = n[0];
