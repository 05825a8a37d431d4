// Generated from swig/interfaces/internal/command_line.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(1);


export function SplitCommand(command: string): (string)[];
export function SplitCommand(...args: rt.Keywords<{ command: string }, ['command']>): (string)[];
export function SplitCommand(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'SplitCommand', ['string* command:string'], { static: true, headless: true })(null, a); }
