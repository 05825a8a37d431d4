// Generated from swig/interfaces/media/internal/media_backend.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './media_backend.members.js';
import { Object } from '../../../src/core/index.js';

const m = rt.linkTable(33);


export class MediaBackendCommonBase extends Object {
}
rt.defer(MediaBackendCommonBase, 'MediaBackendCommonBase', m, members.MediaBackendCommonBase);
export function AddMediaBackendClass(...a) { return m[29] ? m[29](null, a) : rt.link(m, 29, 'AddMediaBackendClass', ['bool name:string'], { static: true, headless: true })(null, a); }
export function RemoveMediaBackendClass(...a) { return m[30] ? m[30](null, a) : rt.link(m, 30, 'RemoveMediaBackendClass', ['void name:string'], { static: true, headless: true })(null, a); }
export function OwnMediaBackendNames(...a) { return m[31] ? m[31](null, a) : rt.link(m, 31, 'OwnMediaBackendNames', ['string*'], { static: true, headless: true })(null, a); }
export function OfferMediaBackend(...a) { return m[32] ? m[32](null, a) : rt.link(m, 32, 'OfferMediaBackend', ['void backend:MediaBackendCommonBase?'], { static: true })(null, a); }
