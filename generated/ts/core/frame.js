// Generated from swig/interfaces/core/frame.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './frame.members.js';
import { TopLevelWindow } from './toplevel.js';

const m = rt.linkTable(19);
const { numbers: n, strings: s } = constants('frame');

export const FRAME_NO_TASKBAR = /* @__PURE__ */ n.at(0);
export const FRAME_TOOL_WINDOW = /* @__PURE__ */ n.at(1);
export const FRAME_FLOAT_ON_PARENT = /* @__PURE__ */ n.at(2);

export class Frame extends TopLevelWindow {
}
rt.defer(Frame, 'Frame', m, members.Frame);
