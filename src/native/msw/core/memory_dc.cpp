// GDI cannot use a bitmap anywhere else while a DC has it. Python ends a DC as its function returns, but a script's
// lives until it is collected. So a DC is given a twin of the script's bitmap, which has the same memory for its
// pixels.
#include <wx/dcmemory.h>
#include <wx/msw/dcmemory.h>
#include <wx/msw/private.h>

#include <algorithm>
#include <unordered_map>

#include "runtime/contents.h"
#include "runtime/hooks.h"
#include "runtime/ownership.h"

namespace wxts::drawing {
namespace {

void *PixelsOf(HBITMAP handle) {
  BITMAP details;
  return GetObjectW(handle, sizeof details, &details) ? details.bmBits : nullptr;
}

BITMAPINFO LayoutOf(const wxSize &size, int depth) {
  BITMAPINFO layout{};
  layout.bmiHeader = {sizeof layout.bmiHeader, size.x, size.y, 1, static_cast<WORD>(depth), BI_RGB, 0, 0, 0, 0, 0};
  return layout;
}

// The memory of the bitmaps that can have twins.
class Sections {
 public:
  HANDLE Of(const wxBitmap &bitmap) const {
    const auto found = all_.find(GetHbitmapOf(bitmap));
    return found != all_.end() && IsCurrent(*found) ? found->second.memory : nullptr;
  }

  // Moves the bitmap's pixels into one. Null if that fails.
  HANDLE Add(wxBitmap bitmap) {
    if (all_.size() >= pruneAt_) Prune();
    const int depth = bitmap.HasAlpha() || (bitmap.IsDIB() && bitmap.GetDepth() == 32) ? 32 : 24;
    if (!MakeDib(bitmap)) return nullptr;
    BITMAPINFO layout = LayoutOf(bitmap.GetSize(), depth);
    const DWORD bytes = (DWORD(bitmap.GetWidth()) * depth + 31) / 32 * 4 * bitmap.GetHeight();
    const HANDLE memory = CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0, bytes, nullptr);
    if (!memory) return nullptr;
    void *pixels;
    const HBITMAP moved = CreateDIBSection(nullptr, &layout, DIB_RGB_COLORS, &pixels, memory, 0);
    if (!moved ||
        !GetDIBits(ScreenHDC(), GetHbitmapOf(bitmap), 0, bitmap.GetHeight(), pixels, &layout, DIB_RGB_COLORS)) {
      if (moved) DeleteObject(moved);
      CloseHandle(memory);
      return nullptr;
    }
    wxGDIImageRefData &data = *bitmap.GetGDIImageData();
    DeleteObject(std::exchange(data.m_handle, moved));
    data.m_depth = depth;
    if (const HANDLE stale = std::exchange(all_[moved], {memory, pixels}).memory) CloseHandle(stale);
    return memory;
  }

  // Nothing tells of a bitmap's end.
  void Prune() {
    for (auto each = all_.begin(); each != all_.end();) {
      const bool isGone = !IsCurrent(*each);
      if (isGone) CloseHandle(each->second.memory);
      each = isGone ? all_.erase(each) : std::next(each);
    }
    pruneAt_ = all_.size() + all_.size() / 8 + 1;
  }

  bool AreFew() const { return all_.size() < 64; }

 private:
  struct Section {
    HANDLE memory = nullptr;
    void *pixels = nullptr;
  };

  static bool IsCurrent(const std::pair<const HBITMAP, Section> &entry) {
    return PixelsOf(entry.first) == entry.second.pixels;
  }

  // In place, for all that share the bitmap. wx drops the mask on the way.
  static bool MakeDib(wxBitmap &bitmap) {
    if (bitmap.IsDIB()) return true;
    const bool hasAlpha = bitmap.HasAlpha();
    if (bitmap.GetSelectedInto()) return false;
    wxMask *mask = bitmap.GetMask() ? new wxMask(*bitmap.GetMask()) : nullptr;
    const bool isDone = bitmap.ConvertToDIB();
    bitmap.UseAlpha(hasAlpha);
    // SetMask() would give a shared bitmap data of its own.
    const int holders = std::exchange(bitmap.GetRefData()->m_count, 1);
    bitmap.SetMask(mask);
    bitmap.GetRefData()->m_count = holders;
    return isDone;
  }

  std::unordered_map<HBITMAP, Section> all_;
  size_t pruneAt_ = 1;
};

auto &sections = *new Sections;

bool IsArgumentOfScript(const wxBitmap &bitmap) {
  return std::any_of(ownership::inUse.begin(), ownership::inUse.end(), [&bitmap](Handle handle) {
    const Entry *entry = objects::Find(handle);
    return entry && entry->pointer == &bitmap;
  });
}

// Not IsOk() for the bitmaps of wx's own DCs, which end in time, and for those that have a palette.
wxBitmap TwinOf(const wxBitmap &bitmap) {
  if (!bitmap.IsOk() || bitmap.GetDepth() < 24 || bitmap.GetSelectedInto()) return {};
  HANDLE memory = sections.Of(bitmap);
  if (!memory && IsArgumentOfScript(bitmap)) memory = sections.Add(bitmap);
  const BITMAPINFO layout = LayoutOf(bitmap.GetSize(), bitmap.GetDepth());
  void *pixels;
  const HBITMAP handle = memory ? CreateDIBSection(nullptr, &layout, DIB_RGB_COLORS, &pixels, memory, 0) : nullptr;
  if (!handle) return {};
  wxBitmap twin;
  // At a depth of 32, wx would read all the pixels in search of alpha. It only ever selects the twin.
  twin.InitFromHBITMAP(handle, bitmap.GetWidth(), bitmap.GetHeight(), 24);
  twin.SetScaleFactor(bitmap.GetScaleFactor());
  return twin;
}

class MemoryDC final : public wxMemoryDCImpl {
 public:
  using wxMemoryDCImpl::wxMemoryDCImpl;
  ~MemoryDC() override {
    if (twin_.IsOk()) DoSelect(wxNullBitmap);
  }

  void DoSelect(const wxBitmap &given) override {
    const wxBitmap bitmap = given, twin = TwinOf(given);
    if (twin_.IsOk()) m_selectedBitmap = twin_;
    wxMemoryDCImpl::DoSelect(twin.IsOk() ? twin : bitmap);
    m_selectedBitmap = bitmap;
    twin_ = twin;
  }

 private:
  wxBitmap twin_;
};

class Factory final : public wxNativeDCFactory {
  wxDCImpl *CreateMemoryDC(wxMemoryDC *owner) override { return new MemoryDC(owner); }
  wxDCImpl *CreateMemoryDC(wxMemoryDC *owner, wxDC *dc) override { return new MemoryDC(owner, dc); }
  wxDCImpl *CreateMemoryDC(wxMemoryDC *owner, wxBitmap &bitmap) override {
    bitmap.UnShare();
    auto *made = new MemoryDC(owner);
    made->DoSelect(bitmap);
    return made;
  }
};

const SetUp setUp([] {
  wxDCFactory::Set(new Factory);
  hooks::atIdle.Add([] {
    if (sections.AreFew()) sections.Prune();
  });
});

}  // namespace
}  // namespace wxts::drawing
