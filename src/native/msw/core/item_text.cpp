#include "item_text.h"

#include <string>

#include "port/item_text.h"
#include "runtime/failure.h"

namespace wxts {

// NULs that only pad the end are dropped, as in any other text.
void RequireItemText(const wxString &text) {
  RequireRange(text.find_first_not_of(L'\0', text.find(L'\0')) == wxString::npos,
               "on Windows an item's text cannot have a NUL inside");
}

wxString ReadWholeText(const std::function<const wchar_t *(wchar_t *buffer, int size)> &read) {
  for (int size = 512;; size *= 4) {
    std::wstring buffer(size, L'\0');
    const wchar_t *text = read(buffer.data(), size);
    if (!text) return {};
    if (text != buffer.data() || wcslen(text) + 1 < buffer.size()) return text;
  }
}

}  // namespace wxts
