/** The other names that wxPython has for its classes, most of them deprecated. */
export { Notebook as BookCtrl } from '../../../generated/ts/core/book.js';
export { Control as PyControl, Panel as PyPanel } from '../../../generated/ts/core/control.js';
export {
  BitmapDataObject as PyBitmapDataObject,
  DataObjectSimple as PyDataObjectSimple,
  TextDataObject as PyTextDataObject,
} from '../../../generated/ts/core/data_object.js';
export { DropTarget as PyDropTarget } from '../../../generated/ts/core/dnd.js';
export { EvtHandler as PyEvtHandler } from '../../../generated/ts/core/event.js';
export { Cursor as CursorFromImage } from '../../../generated/ts/core/icon.js';
export { ItemAttr as ListItemAttr } from '../../../generated/ts/core/list_item.js';
export {
  PreviewControlBar as PyPreviewControlBar,
  PreviewFrame as PyPreviewFrame,
  PrintPreview as PyPrintPreview,
  Printout as PyPrintout,
} from '../../../generated/ts/core/printing.js';
export { ScrolledWindow as PyScrolledWindow } from '../../../generated/ts/core/scrolled.js';
export { Sizer as PySizer } from '../../../generated/ts/core/sizer.js';
export { Validator as PyValidator } from '../../../generated/ts/core/validator.js';
export { Window as PyWindow } from '../../../generated/ts/core/window.js';
export { App as PySimpleApp } from '../app/app.js';
export { CallLater as FutureCall } from '../app/later.js';
export { wxAssertionError as PyAssertionError } from '../runtime/errors.js';
export { Colour as NamedColour } from '../values/colour.js';
