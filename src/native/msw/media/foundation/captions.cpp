#include "captions.h"

namespace wxts::foundation {
namespace {

enum Style { italic = 1, bold = 2, underlined = 4, styleCount = 8 };

struct Text {
  std::wstring letters;
  // One for each letter.
  std::vector<int> styles;
};

Text Parse(const std::wstring &markup) {
  const std::pair<std::wstring, wchar_t> entities[] = {{L"&amp;", L'&'}, {L"&lt;", L'<'}, {L"&gt;", L'>'}};
  Text text;
  int style = 0;
  for (size_t at = 0; at < markup.size(); at++) {
    wchar_t letter = markup[at];
    if (const size_t end = letter == L'<' ? markup.find(L'>', at) : markup.npos; end != markup.npos) {
      const int flag = markup[end - 1] == L'i' ? italic : markup[end - 1] == L'b' ? bold : underlined;
      style = markup[at + 1] == L'/' ? style & ~flag : style | flag;
      at = end;
      continue;
    }
    for (const auto &[name, meaning] : entities) {
      if (markup.compare(at, name.size(), name) != 0) continue;
      letter = meaning;
      at += name.size() - 1;
      break;
    }
    text.letters += letter;
    text.styles.push_back(style);
  }
  return text;
}

struct Span {
  size_t start, end;
};

// GDI's objects, for setting one text.
class Typesetter {
 public:
  Typesetter(Text text, int fontHeight) : text_(std::move(text)), dc_(CreateCompatibleDC(nullptr)) {
    for (int style = 0; style < styleCount; style++) {
      fonts_[style] = CreateFontW(-fontHeight, 0, 0, 0, style & bold ? FW_BOLD : FW_NORMAL, (style & italic) != 0,
                                  (style & underlined) != 0, false, DEFAULT_CHARSET, OUT_TT_PRECIS, CLIP_DEFAULT_PRECIS,
                                  ANTIALIASED_QUALITY, FF_SWISS, L"Segoe UI");
    }
    SetTextColor(dc_, RGB(255, 255, 255));
    SetBkMode(dc_, TRANSPARENT);
  }

  ~Typesetter() {
    DeleteDC(dc_);
    for (const HFONT font : fonts_) DeleteObject(font);
    if (bitmap_) DeleteObject(bitmap_);
  }

  // Of the lines, each at most `room` wide, in the middle of a plane that is `width` wide and at most `mostHeight`
  // high.
  Plane Set(int room, int width, int mostHeight, int margin) {
    const std::vector<Span> lines = Wrap(room);
    TEXTMETRICW metrics{};
    SelectObject(dc_, fonts_[0]);
    GetTextMetricsW(dc_, &metrics);
    const int height = std::min<int64_t>(mostHeight, lines.size() * metrics.tmHeight + 2 * margin);
    BITMAPINFO format{};
    format.bmiHeader = {sizeof format.bmiHeader, width, -height, 1, 32, BI_RGB, 0, 0, 0, 0, 0};
    void *bits = nullptr;
    if (!dc_ || !(bitmap_ = CreateDIBSection(dc_, &format, DIB_RGB_COLORS, &bits, nullptr, 0))) return {};
    SelectObject(dc_, bitmap_);
    PatBlt(dc_, 0, 0, width, height, BLACKNESS);
    for (size_t i = 0; i < lines.size(); i++) DrawLine(lines[i], width / 2, margin + i * metrics.tmHeight);
    GdiFlush();
    Plane plane(width, height);
    for (size_t i = 0; i < size_t{1} * width * height; i++) plane.bytes[i] = static_cast<uint32_t *>(bits)[i] >> 8;
    return plane;
  }

 private:
  // Its stretches of one style.
  std::vector<Span> RunsOf(Span span) const {
    std::vector<Span> runs;
    for (size_t at = span.start; at < span.end; at++) {
      if (runs.empty() || text_.styles[at] != text_.styles[at - 1]) runs.push_back({at, at});
      runs.back().end++;
    }
    return runs;
  }

  // DrawText finds other fonts for the letters that this one lacks, and joins those of Arabic and Indic scripts.
  int DrawRun(Span run, int x, int y, UINT flags) const {
    SelectObject(dc_, fonts_[text_.styles[run.start]]);
    RECT box{x, y, x, y};
    DrawTextW(dc_, &text_.letters[run.start], run.end - run.start, &box,
              flags | DT_SINGLELINE | DT_NOPREFIX | DT_NOCLIP);
    return box.right - box.left;
  }

  int WidthOf(Span span) const {
    int width = 0;
    for (const Span run : RunsOf(span)) width += DrawRun(run, 0, 0, DT_CALCRECT);
    return width;
  }

  bool IsRightToLeft(Span line) const {
    for (size_t at = line.start; at < line.end; at++) {
      WORD type = 0;
      GetStringTypeW(CT_CTYPE2, &text_.letters[at], 1, &type);
      if (type == C2_LEFTTORIGHT || type == C2_RIGHTTOLEFT) return type == C2_RIGHTTOLEFT;
    }
    return false;
  }

  void DrawLine(Span line, int middle, int y) const {
    std::vector<Span> runs = RunsOf(line);
    const bool isRightToLeft = IsRightToLeft(line);
    if (isRightToLeft) std::reverse(runs.begin(), runs.end());
    int x = middle - WidthOf(line) / 2;
    for (const Span run : runs) {
      DrawRun(run, x, y, isRightToLeft ? DT_RTLREADING : 0);
      x += WidthOf(run);
    }
  }

  // Where to end a line that is too long: at its last space that fits, or else anywhere, as in Chinese.
  size_t BreakOf(Span line, int room) const {
    size_t fits = line.start + 1;
    for (size_t over = line.end; over - fits > 1;) {
      const size_t middle = (fits + over) / 2;
      (WidthOf({line.start, middle}) <= room ? fits : over) = middle;
    }
    const size_t space = text_.letters.rfind(L' ', fits);
    if (space != text_.letters.npos && space > line.start) return space;
    return fits < line.end && IS_LOW_SURROGATE(text_.letters[fits]) ? fits + 1 : fits;
  }

  std::vector<Span> Wrap(int room) const {
    const std::wstring &letters = text_.letters;
    std::vector<Span> lines;
    for (size_t start = 0; start < letters.size();) {
      Span line{start, std::min(letters.find(L'\n', start), letters.size())};
      if (WidthOf(line) > room) line.end = BreakOf(line, room);
      lines.push_back(line);
      start = line.end + (letters[line.end] == L' ' || letters[line.end] == L'\n');
    }
    return lines;
  }

  const Text text_;
  const HDC dc_;
  HFONT fonts_[styleCount];
  HBITMAP bitmap_ = nullptr;
};

// Each pixel takes the most of those within `reach` of it, along one axis.
Plane Widen(const Plane &plane, int reach, bool across) {
  Plane wider(plane.width, plane.height);
  const int length = across ? plane.width : plane.height, step = across ? 1 : plane.width;
  for (int y = 0; y < plane.height; y++) {
    for (int x = 0; x < plane.width; x++) {
      const int at = across ? x : y;
      unsigned char most = 0;
      for (int by = -std::min(reach, at); by <= std::min(reach, length - 1 - at); by++)
        most = std::max(most, plane.Row(y)[x + by * step]);
      wider.Row(y)[x] = most;
    }
  }
  return wider;
}

}  // namespace

void Captions::LayOut() {
  const int fontHeight = std::max(8, std::min(size_.y / 15, size_.x / 20)), reach = std::max(1, fontHeight / 18);
  letters_ = Typesetter(Parse(markup_), fontHeight).Set(size_.x * 0.94, size_.x, size_.y, reach);
  edge_ = Widen(Widen(letters_, reach, true), reach, false);
}

void Captions::Draw(const std::wstring &markup, Canvas &canvas) {
  if (markup.empty()) return;
  if (markup != markup_ || canvas.size != size_) {
    markup_ = markup;
    size_ = canvas.size;
    LayOut();
  }
  const int top = std::max(0, size_.y - size_.y / 20 - edge_.height);
  for (int y = 0; y < edge_.height; y++) {
    auto *pixel = reinterpret_cast<unsigned char *>(canvas.Row(top + y));
    for (int x = 0; x < edge_.width; x++, pixel += 4) {
      const int cover = edge_.Row(y)[x], white = letters_.Row(y)[x];
      for (int part = 0; cover > 0 && part < 3; part++) pixel[part] = pixel[part] * (255 - cover) / 255 + white;
    }
  }
}

}  // namespace wxts::foundation
