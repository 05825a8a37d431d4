// Generated from swig/interfaces/core/file_history.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './file_history.members.js';
import { Object } from './object.js';

const m = rt.linkTable(15);
const { numbers: n, strings: s } = constants('file_history');

export const FileHistoryMenuPathStyle = rt.enumOf('FH_PATH_SHOW_IF_DIFFERENT FH_PATH_SHOW_NEVER FH_PATH_SHOW_ALWAYS', n, 0);
export const FH_PATH_SHOW_IF_DIFFERENT = /* @__PURE__ */ n.at(0);
export const FH_PATH_SHOW_NEVER = /* @__PURE__ */ n.at(1);
export const FH_PATH_SHOW_ALWAYS = /* @__PURE__ */ n.at(2);

export class FileHistory extends Object {
}
rt.defer(FileHistory, 'FileHistory', m, members.FileHistory);
