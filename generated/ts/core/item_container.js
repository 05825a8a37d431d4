// Generated from swig/interfaces/core/item_container.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './item_container.members.js';
import { Control } from './control.js';

const m = rt.linkTable(54);


export class ItemContainerImmutable extends rt.Wrapper {
}
rt.defer(ItemContainerImmutable, 'ItemContainerImmutable', m, members.ItemContainerImmutable);
export class ItemContainer extends ItemContainerImmutable {
}
rt.defer(ItemContainer, 'ItemContainer', m, members.ItemContainer);
export class ControlWithItems extends Control {
}
rt.defer(ControlWithItems, 'ControlWithItems', m, members.ControlWithItems);
