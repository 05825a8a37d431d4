// Generated from swig/interfaces/core/internal/posting.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(3);


export function CloneEvent(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'CloneEvent', ['Event event:Event'], { static: true, headless: true })(null, a); }
export function DeliverPosted(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'DeliverPosted', ['void target:EvtHandler event:Event'], { static: true })(null, a); }
export function ItemDataOf(...a) { return m[2] ? m[2](null, a) : rt.link(m, 2, 'ItemDataOf', ['value event:CommandEvent'], { static: true, headless: true })(null, a); }
