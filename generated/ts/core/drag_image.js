// Generated from swig/interfaces/core/drag_image.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './drag_image.members.js';
import { Object } from './object.js';

const m = rt.linkTable(8);


export class GenericDragImage extends Object {
}
rt.defer(GenericDragImage, 'GenericDragImage', m, members.GenericDragImage);
export class DragImage extends GenericDragImage {
}
rt.defer(DragImage, 'DragImage', [], members.DragImage);
