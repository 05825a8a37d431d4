// Every type goes through Codec<T> (src/native/runtime/codecs.h), so the C++ compiler picks the conversion, not SWIG.

%define %by_value
SWIGTYPE, SWIGTYPE *, enum SWIGTYPE, bool, char, signed char, unsigned char, short, unsigned short, int, unsigned int,
long, unsigned long, long long, unsigned long long, float, double
%enddef

%typemap(in) %by_value "if (args.Next()) $1 = args.Read<$1_ltype>();"
%typemap(in) SWIGTYPE & (Referent<$*1_ltype> referent) "if (args.Next()) $1 = referent.Read(args);"
%typemap(in) SWIGTYPE *self "$1 = args.ReadSelf<$*1_ltype>();"

%typemap(in, numinputs=0) Out, OutRef ""
%typemap(argout) Out, OutRef "args.Write($1.value);"

%typemap(out) void ""
%typemap(out) %by_value "args.Write($1);"
%typemap(out) SWIGTYPE & "WriteReferred(args, *$1);"
%typemap(out) const SWIGTYPE & "args.Write(*$1);"
