// SWIG finds this file before its own javascript.swg, so its JavaScript module writes our wrappers instead of V8's.
%include "templates.swg"
%include "typemaps.swg"
%include "directives.swg"
