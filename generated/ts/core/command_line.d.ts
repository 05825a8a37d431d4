// Generated from swig/interfaces/core/internal/command_line.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function SplitCommand(command: string): (string)[];
export declare function SplitCommand(...args: rt.Keywords<{ command: string }, ['command']>): (string)[];
