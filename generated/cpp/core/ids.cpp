// Generated from swig/interfaces/core/ids.i by `npm run generate`. Do not edit.
// prelude.h comes first, precompiled.
static void _wrap_wxNewId([[maybe_unused]] Call &args) {
  wxWindowID result = wxNewId();
  args.Write(result);
}

static void _wrap_wxRegisterId([[maybe_unused]] Call &args) {
  wxWindowID arg1{};
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  wxRegisterId(std::move(arg1));
}

static void _wrap_wxIdManager_ReserveId([[maybe_unused]] Call &args) {
  int arg1 = (int) 1 ;
  if (args.Next()) arg1 = args.Read<int>();
  RequireRange(arg1 > 0 && arg1 <= 30000, "count must be from 1 to 30000");
  wxWindowID result = wxIdManager::ReserveId(arg1);
  args.Write(result);
}

static void _wrap_wxIdManager_UnreserveId([[maybe_unused]] Call &args) {
  wxWindowID arg1{};
  int arg2 = (int) 1 ;
  if (args.Next()) arg1 = args.Read<wxWindowID>();
  if (args.Next()) arg2 = args.Read<int>();
  RequireRange(arg2 > 0 && arg2 <= 30000, "count must be from 1 to 30000");
  wxIdManager::UnreserveId(std::move(arg1),arg2);
}

static const NamedWrapper wrappers[] = {
  {"IdManager.ReserveId#0", _wrap_wxIdManager_ReserveId},
  {"IdManager.UnreserveId#0", _wrap_wxIdManager_UnreserveId},
  {"NewId#0", _wrap_wxNewId},
  {"RegisterId#0", _wrap_wxRegisterId},
  {nullptr, nullptr},
};

WXTS_AT_START_UP static void DescribeClasses() {
  DescribeClass<wxIdManager>("IdManager");
}

WXTS_AT_START_UP static void ListConstants(ConstantList &list) {
  list.numbers = {
    ConstantValue(wxID_AUTO_LOWEST),
    ConstantValue(wxID_AUTO_HIGHEST),
    ConstantValue(wxID_NONE),
    ConstantValue(wxID_SEPARATOR),
    ConstantValue(wxID_ANY),
    ConstantValue(wxID_LOWEST),
    ConstantValue(wxID_OPEN),
    ConstantValue(wxID_CLOSE),
    ConstantValue(wxID_NEW),
    ConstantValue(wxID_SAVE),
    ConstantValue(wxID_SAVEAS),
    ConstantValue(wxID_REVERT),
    ConstantValue(wxID_EXIT),
    ConstantValue(wxID_UNDO),
    ConstantValue(wxID_REDO),
    ConstantValue(wxID_HELP),
    ConstantValue(wxID_PRINT),
    ConstantValue(wxID_PRINT_SETUP),
    ConstantValue(wxID_PAGE_SETUP),
    ConstantValue(wxID_PREVIEW),
    ConstantValue(wxID_ABOUT),
    ConstantValue(wxID_HELP_CONTENTS),
    ConstantValue(wxID_HELP_INDEX),
    ConstantValue(wxID_HELP_SEARCH),
    ConstantValue(wxID_HELP_COMMANDS),
    ConstantValue(wxID_HELP_PROCEDURES),
    ConstantValue(wxID_HELP_CONTEXT),
    ConstantValue(wxID_CLOSE_ALL),
    ConstantValue(wxID_PREFERENCES),
    ConstantValue(wxID_EDIT),
    ConstantValue(wxID_CUT),
    ConstantValue(wxID_COPY),
    ConstantValue(wxID_PASTE),
    ConstantValue(wxID_CLEAR),
    ConstantValue(wxID_FIND),
    ConstantValue(wxID_DUPLICATE),
    ConstantValue(wxID_SELECTALL),
    ConstantValue(wxID_DELETE),
    ConstantValue(wxID_REPLACE),
    ConstantValue(wxID_REPLACE_ALL),
    ConstantValue(wxID_PROPERTIES),
    ConstantValue(wxID_VIEW_DETAILS),
    ConstantValue(wxID_VIEW_LARGEICONS),
    ConstantValue(wxID_VIEW_SMALLICONS),
    ConstantValue(wxID_VIEW_LIST),
    ConstantValue(wxID_VIEW_SORTDATE),
    ConstantValue(wxID_VIEW_SORTNAME),
    ConstantValue(wxID_VIEW_SORTSIZE),
    ConstantValue(wxID_VIEW_SORTTYPE),
    ConstantValue(wxID_FILE),
    ConstantValue(wxID_FILE1),
    ConstantValue(wxID_FILE2),
    ConstantValue(wxID_FILE3),
    ConstantValue(wxID_FILE4),
    ConstantValue(wxID_FILE5),
    ConstantValue(wxID_FILE6),
    ConstantValue(wxID_FILE7),
    ConstantValue(wxID_FILE8),
    ConstantValue(wxID_FILE9),
    ConstantValue(wxID_OK),
    ConstantValue(wxID_CANCEL),
    ConstantValue(wxID_APPLY),
    ConstantValue(wxID_YES),
    ConstantValue(wxID_NO),
    ConstantValue(wxID_STATIC),
    ConstantValue(wxID_FORWARD),
    ConstantValue(wxID_BACKWARD),
    ConstantValue(wxID_DEFAULT),
    ConstantValue(wxID_MORE),
    ConstantValue(wxID_SETUP),
    ConstantValue(wxID_RESET),
    ConstantValue(wxID_CONTEXT_HELP),
    ConstantValue(wxID_YESTOALL),
    ConstantValue(wxID_NOTOALL),
    ConstantValue(wxID_ABORT),
    ConstantValue(wxID_RETRY),
    ConstantValue(wxID_IGNORE),
    ConstantValue(wxID_ADD),
    ConstantValue(wxID_REMOVE),
    ConstantValue(wxID_UP),
    ConstantValue(wxID_DOWN),
    ConstantValue(wxID_HOME),
    ConstantValue(wxID_REFRESH),
    ConstantValue(wxID_STOP),
    ConstantValue(wxID_INDEX),
    ConstantValue(wxID_BOLD),
    ConstantValue(wxID_ITALIC),
    ConstantValue(wxID_JUSTIFY_CENTER),
    ConstantValue(wxID_JUSTIFY_FILL),
    ConstantValue(wxID_JUSTIFY_RIGHT),
    ConstantValue(wxID_JUSTIFY_LEFT),
    ConstantValue(wxID_UNDERLINE),
    ConstantValue(wxID_INDENT),
    ConstantValue(wxID_UNINDENT),
    ConstantValue(wxID_ZOOM_100),
    ConstantValue(wxID_ZOOM_FIT),
    ConstantValue(wxID_ZOOM_IN),
    ConstantValue(wxID_ZOOM_OUT),
    ConstantValue(wxID_UNDELETE),
    ConstantValue(wxID_REVERT_TO_SAVED),
    ConstantValue(wxID_CDROM),
    ConstantValue(wxID_CONVERT),
    ConstantValue(wxID_EXECUTE),
    ConstantValue(wxID_FLOPPY),
    ConstantValue(wxID_HARDDISK),
    ConstantValue(wxID_BOTTOM),
    ConstantValue(wxID_FIRST),
    ConstantValue(wxID_LAST),
    ConstantValue(wxID_TOP),
    ConstantValue(wxID_INFO),
    ConstantValue(wxID_JUMP_TO),
    ConstantValue(wxID_NETWORK),
    ConstantValue(wxID_SELECT_COLOR),
    ConstantValue(wxID_SELECT_FONT),
    ConstantValue(wxID_SORT_ASCENDING),
    ConstantValue(wxID_SORT_DESCENDING),
    ConstantValue(wxID_SPELL_CHECK),
    ConstantValue(wxID_STRIKETHROUGH),
    ConstantValue(wxID_SYSTEM_MENU),
    ConstantValue(wxID_CLOSE_FRAME),
    ConstantValue(wxID_MOVE_FRAME),
    ConstantValue(wxID_RESIZE_FRAME),
    ConstantValue(wxID_MAXIMIZE_FRAME),
    ConstantValue(wxID_ICONIZE_FRAME),
    ConstantValue(wxID_RESTORE_FRAME),
    ConstantValue(wxID_MDI_WINDOW_FIRST),
    ConstantValue(wxID_MDI_WINDOW_CASCADE),
    ConstantValue(wxID_MDI_WINDOW_TILE_HORZ),
    ConstantValue(wxID_MDI_WINDOW_TILE_VERT),
    ConstantValue(wxID_MDI_WINDOW_ARRANGE_ICONS),
    ConstantValue(wxID_MDI_WINDOW_PREV),
    ConstantValue(wxID_MDI_WINDOW_NEXT),
    ConstantValue(wxID_MDI_WINDOW_LAST),
    ConstantValue(wxID_FILEDLGG),
    ConstantValue(wxID_FILECTRL),
    ConstantValue(wxID_HIGHEST),};
  list.strings = {};
}

static const WrapperFile file("ids", wrappers, DescribeClasses, ListConstants);
