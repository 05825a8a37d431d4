/**
 * A program's stderr, less a harmless warning that now and then comes with video: GStreamer's X sinks swap Xlib's one
 * error handler from their own thread, and GDK notices.
 */
export function withoutSinkWarning(text) {
  return text.replace(/\n\(.*\): Gdk-WARNING .*XSetErrorHandler\(\) called with a GDK error trap pushed.*\n/g, '');
}
