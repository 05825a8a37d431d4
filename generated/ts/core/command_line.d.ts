// Generated from swig/interfaces/core/internal/command_line.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function SplitCommand(command: string): (string)[];
export declare function SplitCommand(...args: rt.Keywords<{ command: string }, ['command']>): (string)[];
/** Has an effect only on Windows. */
export declare function DescendantsOf(pid: number): (number)[];
/** Has an effect only on Windows. */
export declare function DescendantsOf(...args: rt.Keywords<{ pid: number }, ['pid']>): (number)[];
