// Adding and removing a book's pages, which wx does without checks and deletes at once.
#pragma once

#include <wx/bookctrl.h>

namespace wxts::books {

// Throws unless `image` is NO_IMAGE or one of the book's images.
void RequireImage(const wxBookCtrlBase &book, int image);

// Throws while the book's list or tree disagrees with its pages.
void RequireTurnable(const wxBookCtrlBase &book);

// Lasts for a call that adds a page, and throws if it cannot be added. A null page is for a Treebook.
class Insertion {
 public:
  Insertion(const wxBookCtrlBase &book, const wxWindow *page, int image);
  ~Insertion();
};

// Each of these throws while the book is turning a page. A Treebook destroys the pages under the one that goes.
bool RemovePage(wxBookCtrlBase &book, size_t index);
bool DeletePage(wxBookCtrlBase &book, size_t index);
bool DeleteAllPages(wxBookCtrlBase &book);

}  // namespace wxts::books
