// The vocabulary of the .i files. docs/interface-files.md describes each directive.

#define %doc(NAME, TEXT) %feature("doc", TEXT) NAME;

// A method, function, constructor or constant that only some platforms have. Its wrapper, and its body in %extend or
// %inline, are compiled only there; its types and its slot are the same on all. Elsewhere it does as in wxPython, which
// ELSEWHERE states: `throws` for a NotImplementedError, or the C++ value to give. Without it the call does nothing, and
// gives false, 0, null or an empty value. A constructor always throws.
%define %only_on(PLATFORMS, NAME, ELSEWHERE...)
%feature("platforms", PLATFORMS) NAME;
%feature("elsewhere", `ELSEWHERE`) NAME;
%enddef
#define %linux_only(NAME, ELSEWHERE...) %only_on("Linux", NAME, ELSEWHERE)
#define %windows_only(NAME, ELSEWHERE...) %only_on("Windows", NAME, ELSEWHERE)
#define %macos_only(NAME, ELSEWHERE...) %only_on("macOS", NAME, ELSEWHERE)
#define %windows_and_macos_only(NAME, ELSEWHERE...) %only_on("Windows macOS", NAME, ELSEWHERE)

// At the top of a file in internal/: none of it is compiled elsewhere, and all of its calls throw there.
%define %file_only_on(PLATFORMS)
%feature("platforms", PLATFORMS);
%feature("elsewhere", "throws");
%feature("whole_file");
%enddef

// For what wx has everywhere, but ignores on other platforms. It changes only the TSDoc.
#define %acts_only_on(PLATFORMS, NAME) %feature("acts_on", PLATFORMS) NAME;

// Classes. Subclasses inherit %value, %headless, %needs_app, %scoped and the two owners.
#define %manual(CLASS, PAGE) %feature("manual", `PAGE`) CLASS;
#define %value(CLASS) %feature("value") CLASS;
#define %headless(NAME) %feature("headless") NAME;
#define %headless_when_empty(CLASS) %feature("headless_when_empty") CLASS; %headless(CLASS::IsOk)
#define %needs_app(NAME) %feature("needs_app") NAME;
#define %scoped(CLASS) %feature("scoped") CLASS;
#define %owned_by_wx(CLASS) %feature("owner", "wx") CLASS;
#define %owned_by_script(CLASS) %feature("owner", "script") CLASS;
#define %implementation(CLASS, SUBCLASS) %feature("implementation", `SUBCLASS`) CLASS;
// The base that C++ casts to, where that differs between platforms. The script has the declared one on all.
#define %cpp_base(CLASS, BASE) %feature("cpp_base", `BASE`) CLASS;
#define %accepts(CLASS, SOURCES) %feature("accepts", SOURCES) CLASS;
#define %properties(CLASS, NAMES) %feature("properties", NAMES) CLASS;

// Methods.
#define %early(METHOD) %feature("early") METHOD;
#define %overridable(METHOD) %feature("overridable") METHOD;
#define %override_as(NAME, VIRTUAL) %rename(NAME) VIRTUAL; %overridable(VIRTUAL)
#define %busy(METHOD) %feature("busy") METHOD;

// Python's `==`, from C++'s.
%define %equality(CLASS)
%extend {
  bool Equals(Nullable<CLASS> other) const { return other.pointer && *$self == *other.pointer; }
}
%enddef

// Runs STATEMENT before the call; it may throw. `self` is the object, and arg2, arg3... are the arguments.
%define %guard(METHOD, STATEMENT...)
%exception METHOD {
  [[maybe_unused]] auto *self = arg1;
  STATEMENT;
  $action
}
%enddef

// Runs STATEMENT for every later parameter declared as PARAMETER, until `%end_check(PARAMETER)`. `$1` is its value.
// PARAMETER may be `wxFoo *self`, and a variable that one check declares is there for those of later parameters.
// SWIG 4.1 leaves `check` typemaps out of JavaScript wrappers, so emit-cpp.ts moves this one up to before the call.
%define %check(PARAMETER, STATEMENT...)
%typemap(freearg) PARAMETER %{BEGIN_CHECK STATEMENT; END_CHECK%}
%enddef
#define %end_check(PARAMETER) %typemap(freearg) PARAMETER;

// Checks every later parameter declared as PARAMETER against COUNT, until `%end_index(PARAMETER)`.
%define %index(PARAMETER, COUNT...)
%check(PARAMETER, { auto *self = arg1; RequireIndex("$1_name", $1, COUNT); })
%enddef
#define %end_index(PARAMETER) %end_check(PARAMETER)

// From here on, a text position that does not fit the toolkit's int lies past the end, and does not wrap round.
#define %text_position(NAME) %check(long NAME, $1 = std::clamp<long>($1, INT_MIN, INT_MAX))
%define %text_positions
%text_position(from_) %text_position(frm) %text_position(to_) %text_position(to) %text_position(pos)
%text_position(position) %text_position(start) %text_position(end) %text_position(lineNo)
%enddef

// Constants. An enum with no name declares plain numbers.
#define %number(NAME, VALUE) %constant double NAME = `VALUE`;
#define %string(NAME) %constant wxString NAME = `NAME`;
#define %string_value(NAME, VALUE...) %feature("expression") NAME { VALUE } %string(NAME)
#define %string_enum(ENUM, NAME, TEXT) %constant StringEnum<ENUM> NAME = TEXT;

// An object that can only be made once wx has started, such as wx.BLACK_PEN.
%define %stock(TYPE, NAME, VALUE...)
%feature("stock", `NAME`) Stock_##NAME;
%inline %{
static const TYPE &Stock_##NAME() { return VALUE; }
%}
%enddef

// wx.EVT_NAME, which binds the listed event types and takes this many ids.
#define %binder(NAME, CLASS, IDS, TYPES) %feature("ids", `IDS`) NAME; %constant Binder<CLASS> NAME = TYPES;
// wx.wxEVT_NAME and its binder wx.EVT_NAME.
%define %event(CLASS, NAME, IDS)
%number(wxEVT_##NAME, wxEVT_##NAME)
%binder(EVT_##NAME, CLASS, IDS, `wxEVT_##NAME`)
%enddef
