// A screen reader for tests, on Microsoft Active Accessibility. It reads the windows of the process whose id it is
// given. A line of input is a command, a name and numbers, between tabs. A line of output is JSON.
#include <windows.h>
// After Windows's main header.
#include <oleacc.h>

#include <cstdio>
#include <optional>
#include <string>
#include <vector>

using std::string, std::to_string, std::wstring;

static DWORD process;

static wstring Take(BSTR text) {
  const wstring taken = text ? text : L"";
  SysFreeString(text);
  return taken;
}

static string Quoted(const wstring &text) {
  string quoted = "\"";
  for (const wchar_t unit : text) {
    char escape[8];
    std::snprintf(escape, sizeof escape, "\\u%04x", unit);
    quoted += escape;
  }
  return quoted + '"';
}

static string Listed(const std::vector<string> &items) {
  string list;
  for (const string &item : items) list += (list.empty() ? "" : ",") + item;
  return '[' + list + ']';
}

static void Say(const string &key, const string &value) {
  std::printf("{\"%s\":%s}\n", key.c_str(), value.c_str());
  std::fflush(stdout);
}

// The objects are never released, as a careless screen reader might not.
struct Element {
  IAccessible *object;
  long id;

  VARIANT Id() const {
    VARIANT variant{};
    variant.vt = VT_I4;
    variant.lVal = id;
    return variant;
  }
  template <class Getter>
  wstring Text(Getter get) const {
    BSTR text = nullptr;
    return SUCCEEDED((object->*get)(Id(), &text)) ? Take(text) : L"";
  }
  template <class Getter>
  string Number(Getter get) const {
    VARIANT number{};
    return SUCCEEDED((object->*get)(Id(), &number)) && number.vt == VT_I4 ? to_string(number.lVal) : "0";
  }
  wstring Name() const { return Text(&IAccessible::get_accName); }
  string NameOf(const VARIANT &child) const {
    return child.vt == VT_I4 ? Quoted(Element{object, child.lVal}.Name()) : "null";
  }

  // Those that have no object of their own. The others are windows.
  std::vector<Element> Elements() const {
    long count = 0;
    if (id != CHILDID_SELF || FAILED(object->get_accChildCount(&count))) return {};
    std::vector<Element> elements;
    for (long child = 1; child <= count; child++) {
      IDispatch *own = nullptr;
      if (object->get_accChild(Element{object, child}.Id(), &own) == S_FALSE) elements.push_back({object, child});
    }
    return elements;
  }
};

static BOOL CALLBACK Collect(HWND window, LPARAM list) {
  DWORD owner;
  GetWindowThreadProcessId(window, &owner);
  if (owner == process && IsWindowVisible(window)) reinterpret_cast<std::vector<HWND> *>(list)->push_back(window);
  return true;
}

static std::optional<Element> Find(const wstring &name) {
  std::vector<HWND> frames, windows;
  EnumWindows(Collect, reinterpret_cast<LPARAM>(&frames));
  for (const HWND frame : frames) EnumChildWindows(frame, Collect, reinterpret_cast<LPARAM>(&windows));
  for (const HWND window : windows) {
    Element whole{nullptr, CHILDID_SELF};
    if (FAILED(AccessibleObjectFromWindow(window, OBJID_CLIENT, IID_IAccessible,
                                          reinterpret_cast<void **>(&whole.object)))) {
      continue;
    }
    if (whole.Name() == name) return whole;
    for (const Element &element : whole.Elements()) {
      if (element.Name() == name) return element;
    }
  }
  return std::nullopt;
}

static string Read(const Element &target) {
  std::vector<string> children;
  for (const Element &element : target.Elements()) children.push_back(Quoted(element.Name()));
  long x = 0, y = 0, width = 0, height = 0;
  target.object->accLocation(&x, &y, &width, &height, target.Id());
  const wstring action = target.Text(&IAccessible::get_accDefaultAction);
  return "{\"role\":" + target.Number(&IAccessible::get_accRole) +
         ",\"states\":" + target.Number(&IAccessible::get_accState) +
         ",\"description\":" + Quoted(target.Text(&IAccessible::get_accDescription)) +
         ",\"help\":" + Quoted(target.Text(&IAccessible::get_accHelp)) +
         ",\"value\":" + Quoted(target.Text(&IAccessible::get_accValue)) +
         ",\"shortcut\":" + Quoted(target.Text(&IAccessible::get_accKeyboardShortcut)) +
         ",\"actions\":" + Listed({action.empty() ? "" : Quoted(action)}) + ",\"children\":" + Listed(children) +
         ",\"rect\":" + Listed({to_string(x), to_string(y), to_string(width), to_string(height)}) + '}';
}

static string Selected(const Element &target) {
  VARIANT selection{};
  target.object->get_accSelection(&selection);
  if (selection.vt != VT_UNKNOWN) return Listed({selection.vt == VT_I4 ? target.NameOf(selection) : ""});
  IEnumVARIANT *each;
  if (FAILED(selection.punkVal->QueryInterface(IID_IEnumVARIANT, reinterpret_cast<void **>(&each)))) return "null";
  std::vector<string> names;
  ULONG count;
  for (VARIANT child{}; each->Next(1, &child, &count) == S_OK;) names.push_back(target.NameOf(child));
  return Listed(names);
}

static string Run(const wstring &command, const Element &target, long first, long second) {
  const auto said = [](HRESULT result) { return result == S_OK ? "true" : "false"; };
  VARIANT child{};
  if (command == L"read") return Read(target);
  if (command == L"text") return Quoted(target.Text(&IAccessible::get_accValue));
  if (command == L"selected") return Selected(target);
  if (command == L"act") return said(target.object->accDoDefaultAction(target.Id()));
  if (command == L"focus") return said(target.object->accSelect(SELFLAG_TAKEFOCUS, target.Id()));
  if (command == L"select") return said(target.object->accSelect(first, target.Id()));
  if (command == L"at") target.object->accHitTest(first, second, &child);
  if (command == L"focused") target.object->get_accFocus(&child);
  return target.NameOf(child);
}

static void Answer(const wstring &line) {
  wchar_t command[32] = L"", name[256] = L"";
  long first = 0, second = 0;
  std::swscanf(line.c_str(), L"%31l[^\t]\t%255l[^\t\n]\t%ld\t%ld", command, name, &first, &second);
  // Each question is a call to another process, so the element after the last one is tried first.
  static std::optional<Element> target;
  long count = 0;
  if (target && target->id != CHILDID_SELF) target->object->get_accChildCount(&count);
  if (count == 0 || ++target->id > count || target->Name() != name) target = Find(name);
  Say("answer", target ? Run(command, *target, first, second) : "null");
}

static void CALLBACK OnEvent(HWINEVENTHOOK, DWORD event, HWND window, LONG objectId, LONG childId, DWORD, DWORD) {
  Element source{nullptr, childId};
  if (objectId != OBJID_CLIENT) return;
  if (FAILED(AccessibleObjectFromWindow(window, objectId, IID_IAccessible, reinterpret_cast<void **>(&source.object))))
    return;
  Say("event", Quoted(source.Name() + L": " + std::to_wstring(event)));
}

// Events come as messages, so the input has a thread of its own.
static DWORD WINAPI PassOnInput(void *window) {
  for (char line[1024]; std::fgets(line, sizeof line, stdin);) {
    wchar_t wide[1024];
    MultiByteToWideChar(CP_UTF8, 0, line, -1, wide, 1024);
    PostMessageW(static_cast<HWND>(window), WM_APP, 0, reinterpret_cast<LPARAM>(new wstring(wide)));
  }
  ExitProcess(0);
}

// Calls to another process dispatch messages meanwhile, so commands wait here for their turn.
static std::vector<wstring *> commands;

static LRESULT CALLBACK OnMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
  if (message != WM_APP) return DefWindowProcW(window, message, wParam, lParam);
  commands.push_back(reinterpret_cast<wstring *>(lParam));
  return 0;
}

int wmain(int, wchar_t **arguments) {
  process = std::wcstoul(arguments[1], nullptr, 10);
  SetProcessDPIAware();
  CoInitialize(nullptr);
  const HWND window = CreateWindowW(L"Static", L"", 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, nullptr, nullptr);
  SetWindowLongPtrW(window, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(OnMessage));
  SetWinEventHook(EVENT_OBJECT_CREATE, EVENT_OBJECT_HELPCHANGE, nullptr, OnEvent, process, 0, WINEVENT_OUTOFCONTEXT);
  CreateThread(nullptr, 0, PassOnInput, window, 0, nullptr);
  Say("answer", "\"ready\"");
  for (MSG message;; MsgWaitForMultipleObjects(0, nullptr, false, 50, QS_ALLINPUT)) {
    while (PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE)) DispatchMessageW(&message);
    for (size_t i = 0; i < commands.size(); i++) Answer(*commands[i]);
    commands.clear();
  }
}
