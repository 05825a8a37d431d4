// Generated from swig/interfaces/xrc/xml_resource_handler.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './xml_resource_handler.members.js';
import { Object } from '../../../src/core/index.js';

const m = rt.linkTable(46);


export class XmlResourceHandler extends Object {
}
rt.defer(XmlResourceHandler, 'XmlResourceHandler', m, members.XmlResourceHandler);
