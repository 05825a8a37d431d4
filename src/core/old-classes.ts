/** The other names that wxPython has for its classes, most of them deprecated. */
export { Notebook as BookCtrl } from '../../generated/ts/book.js';
export { Control as PyControl, Panel as PyPanel } from '../../generated/ts/control.js';
export {
  BitmapDataObject as PyBitmapDataObject,
  DataObjectSimple as PyDataObjectSimple,
  TextDataObject as PyTextDataObject,
} from '../../generated/ts/data_object.js';
export { DropTarget as PyDropTarget } from '../../generated/ts/dnd.js';
export { EvtHandler as PyEvtHandler } from '../../generated/ts/event.js';
export { Cursor as CursorFromImage } from '../../generated/ts/icon.js';
export { ItemAttr as ListItemAttr } from '../../generated/ts/list_item.js';
export {
  PreviewControlBar as PyPreviewControlBar,
  PreviewFrame as PyPreviewFrame,
  PrintPreview as PyPrintPreview,
  Printout as PyPrintout,
} from '../../generated/ts/printing.js';
export { ScrolledWindow as PyScrolledWindow } from '../../generated/ts/scrolled.js';
export { Sizer as PySizer } from '../../generated/ts/sizer.js';
export { Validator as PyValidator } from '../../generated/ts/validator.js';
export { Window as PyWindow } from '../../generated/ts/window.js';
export { App as PySimpleApp } from './app.js';
export { CallLater as FutureCall } from './later.js';
export { wxAssertionError as PyAssertionError } from './runtime/errors.js';
export { Colour as NamedColour } from './values/colour.js';
