// Generated from swig/interfaces/core/files.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './files.members.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = constants('files');

export const TextFileType = rt.enumOf('TextFileType_None TextFileType_Unix TextFileType_Dos TextFileType_Mac TextFileType_Os2', n, 0);
export const TextFileType_None = /* @__PURE__ */ n.at(0);
export const TextFileType_Unix = /* @__PURE__ */ n.at(1);
export const TextFileType_Dos = /* @__PURE__ */ n.at(2);
export const TextFileType_Mac = /* @__PURE__ */ n.at(3);
export const TextFileType_Os2 = /* @__PURE__ */ n.at(4);
export const FSW_EVENT_CREATE = /* @__PURE__ */ n.at(5);
export const FSW_EVENT_DELETE = /* @__PURE__ */ n.at(6);
export const FSW_EVENT_RENAME = /* @__PURE__ */ n.at(7);
export const FSW_EVENT_MODIFY = /* @__PURE__ */ n.at(8);
export const FSW_EVENT_ACCESS = /* @__PURE__ */ n.at(9);
export const FSW_EVENT_ATTRIB = /* @__PURE__ */ n.at(10);
export const FSW_EVENT_UNMOUNT = /* @__PURE__ */ n.at(11);
export const FSW_EVENT_WARNING = /* @__PURE__ */ n.at(12);
export const FSW_EVENT_ERROR = /* @__PURE__ */ n.at(13);
export const FSW_EVENT_ALL = /* @__PURE__ */ n.at(14);
export const FSWWarningType = rt.enumOf('FSW_WARNING_NONE FSW_WARNING_GENERAL FSW_WARNING_OVERFLOW', n, 15);
export const FSW_WARNING_NONE = /* @__PURE__ */ n.at(15);
export const FSW_WARNING_GENERAL = /* @__PURE__ */ n.at(16);
export const FSW_WARNING_OVERFLOW = /* @__PURE__ */ n.at(17);
export const wxEVT_FSWATCHER = /* @__PURE__ */ n.at(18);
export const EVT_FSWATCHER = rt.binder('EVT_FSWATCHER', [n[18]], 0);

export class FileTypeInfo extends rt.Wrapper {
}
rt.defer(FileTypeInfo, 'FileTypeInfo', m, members.FileTypeInfo);
export class FileType extends rt.Wrapper {
  static ExpandCommand(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FileType.ExpandCommand', ['string command:string params:MessageParameters'], { static: true, headless: true })(this, a); }
}
rt.defer(FileType, 'FileType', m, members.FileType);
export class MimeTypesManager extends rt.Wrapper {
  static IsOfType(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MimeTypesManager.IsOfType', ['bool mimeType:string wildcard:string'], { static: true })(this, a); }
}
rt.defer(MimeTypesManager, 'MimeTypesManager', m, members.MimeTypesManager);
export class FileSystemWatcher extends EvtHandler {
}
rt.defer(FileSystemWatcher, 'FileSystemWatcher', m, members.FileSystemWatcher);
export class FileSystemWatcherEvent extends Event {
}
rt.defer(FileSystemWatcherEvent, 'FileSystemWatcherEvent', m, members.FileSystemWatcherEvent);
export const TheMimeTypesManager = rt.stock('MimeTypesManager', () => m[47] ? m[47](null, []) : rt.link(m, 47, 'Stock_TheMimeTypesManager', ['MimeTypesManager'], { static: true })(null, []));
