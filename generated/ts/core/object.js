// Generated from swig/interfaces/core/object.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './object.members.js';

const m = rt.linkTable(3);


export class Object extends rt.Wrapper {
}
rt.defer(Object, 'Object', m, members.Object);
