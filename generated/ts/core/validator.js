// Generated from swig/interfaces/core/validator.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './validator.members.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(9);


export class Validator extends EvtHandler {
  static SuppressBellOnError(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Validator.SuppressBellOnError', ['void suppress=bool'], { static: true, headless: true })(this, a); }
  static IsSilent(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Validator.IsSilent', ['bool'], { static: true, headless: true })(this, a); }
}
rt.defer(Validator, 'Validator', m, members.Validator);
export const DefaultValidator = rt.stock('Validator', () => m[8] ? m[8](null, []) : rt.link(m, 8, 'Stock_DefaultValidator', ['Validator'], { static: true, headless: true })(null, []));
