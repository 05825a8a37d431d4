// One flat function for each C++ overload. The TypeScript side chooses among them.

// The generator keeps what SWIG writes from here on, and drops SWIG's type tables, which nothing uses.
%insert(header) %{
// wxts: begin
%}

%define %wrapper_template(NAME)
%fragment(NAME, "templates") %{
static void $jswrapper([[maybe_unused]] Call &args) {
  $jslocals
  $jscode
}
%}
%enddef
%wrapper_template("js_function")
%wrapper_template("js_overloaded_function")
%wrapper_template("js_getter")
%wrapper_template("js_setter")

%define %constructor_template(NAME)
%fragment(NAME, "templates") %{
static void $jswrapper(Call &args) {
  $jslocals
  $jscode
  args.WriteNew(result);
}
%}
%enddef
%constructor_template("js_ctor")
%constructor_template("js_overloaded_ctor")

%define %unused_template(NAME) %fragment(NAME, "templates") %{ %} %enddef
%unused_template("js_veto_ctor")
%unused_template("js_dtor")
%unused_template("js_dtoroverride")
%unused_template("js_ctor_dispatcher")
%unused_template("js_ctor_dispatch_case")
%unused_template("js_function_dispatcher")
%unused_template("js_function_dispatch_case")
%unused_template("js_check_arg")
%unused_template("js_initializer")
%unused_template("js_initializer_define")
%unused_template("jsv8_declare_class_template")
%unused_template("jsv8_define_class_template")
%unused_template("jsv8_create_class_instance")
%unused_template("jsv8_inherit")
%unused_template("jsv8_register_class")
%unused_template("jsv8_create_namespace")
%unused_template("jsv8_register_namespace")
%unused_template("jsv8_register_member_function")
%unused_template("jsv8_register_member_variable")
%unused_template("jsv8_register_static_function")
%unused_template("jsv8_register_static_variable")

%feature("compactdefaultargs");
%feature("notabstract");
%feature("novaluewrapper");
%nodefaultctor;
%nodefaultdtor;

// Constants get no wrappers: the emitter lists their values in one table a module.
%rename("$ignore", match="enumitem") "";
%rename("$ignore", match="constant") "";
