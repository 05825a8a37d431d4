// Generated from swig/interfaces/core/internal/command_line.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(2);


export function SplitCommand(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'SplitCommand', ['string* command:string'], { static: true, headless: true })(null, a); }
export function DescendantsOf(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'DescendantsOf', ['int* pid:int'], { static: true, headless: true })(null, a); }
