#include "books.h"

#include <wx/choicebk.h>
#include <wx/listbook.h>
#include <wx/listctrl.h>
#include <wx/notebook.h>
#include <wx/scopeguard.h>
#include <wx/toolbook.h>
#include <wx/treebook.h>
#include <wx/treectrl.h>

#include <algorithm>
#include <set>

#include "core/windows/holders.h"
#include "core/windows/reentry.h"
#include "core/windows/windows.h"
#include "port/toolkit.h"
#include "runtime/call.h"
#include "runtime/contents.h"

namespace wxts::books {
namespace {

// wx sends events halfway through a removal, when its own lists disagree with the toolkit's.
auto &removing = *new std::set<const wxBookCtrlBase *>;
auto &inserting = *new std::vector<const wxBookCtrlBase *>;

bool IsTurning(const wxBookCtrlBase &book) {
  for (const wxEventType changing :
       {wxEVT_NOTEBOOK_PAGE_CHANGING, wxEVT_CHOICEBOOK_PAGE_CHANGING, wxEVT_LISTBOOK_PAGE_CHANGING,
        wxEVT_TOOLBOOK_PAGE_CHANGING, wxEVT_TREEBOOK_PAGE_CHANGING}) {
    if (reentry::IsSending(book, changing)) return true;
  }
  return IsSwitchingPage(book);
}

void RequireSettled(const wxBookCtrlBase &book) {
  Require(!removing.count(&book) && !IsTurning(book),
          "the book is turning a page; add or remove pages afterwards, with wx.CallAfter");
}

// The list, tree or tool bar that turns the pages goes on using an item after it has announced it.
bool IsAnnouncingItem(const wxBookCtrlBase &book) {
  for (const wxEvent *event : reentry::Handling::Events()) {
    const bool isAboutItem = dynamic_cast<const wxListEvent *>(event) || dynamic_cast<const wxTreeEvent *>(event) ||
                             event->GetEventType() == wxEVT_TOOL;
    if (isAboutItem && book.m_bookctrl && event->GetEventObject() == book.m_bookctrl) return true;
  }
  return false;
}

void RequireRemovable(const wxBookCtrlBase &book) {
  RequireSettled(book);
  Require(!IsAnnouncingItem(book), "the book is choosing a page; remove pages afterwards, with wx.CallAfter");
  reentry::RequireChildrenSettled(book);
}

bool HasSubPage(wxBookCtrlBase &book, size_t index) {
  auto *tree = dynamic_cast<wxTreebook *>(&book);
  return tree && index + 1 < tree->GetPageCount() && tree->GetPageParent(index + 1) == static_cast<int>(index);
}

void TakeFromBook(wxBookCtrlBase &book, wxWindow &window) {
  const int page = book.FindPage(&window);
  if (page != wxNOT_FOUND) RemovePage(book, page);
}

const SetUp setUp([] { holders::AddHolder<wxBookCtrlBase, TakeFromBook>(); });

}  // namespace

void RequireImage(const wxBookCtrlBase &book, int image) {
  if (image != wxBookCtrlBase::NO_IMAGE) RequireIndex("the image", image, book.GetImageCount());
}

void RequireTurnable(const wxBookCtrlBase &book) {
  if (!book.m_bookctrl) return;
  for (const wxEventType type :
       std::vector<wxEventType>{wxEVT_LIST_INSERT_ITEM, wxEVT_LIST_DELETE_ITEM, wxEVT_TREE_DELETE_ITEM}) {
    Require(!reentry::IsSending(*book.m_bookctrl, type),
            "a page is coming or going; turn afterwards, with wx.CallAfter");
  }
}

Insertion::Insertion(const wxBookCtrlBase &book, const wxWindow *page, int image) {
  RequireSettled(book);
  RequireTurnable(book);
  // wx places a new page before it has counted it in its selection.
  if (std::count(inserting.begin(), inserting.end(), &book)) reentry::RequireChildrenSettled(book);
  RequireImage(book, image);
  if (page) {
    Require(page->GetParent() == &book && !page->IsTopLevel(), "the page must be a child of the book");
    Require(book.FindPage(page) == wxNOT_FOUND && page != book.m_bookctrl, "the page is already in the book");
  }
  inserting.push_back(&book);
}

Insertion::~Insertion() { inserting.pop_back(); }

bool RemovePage(wxBookCtrlBase &book, size_t index) {
  RequireRemovable(book);
  reentry::RequireDetachable(book.GetPage(index) ? *book.GetPage(index) : book);
  while (HasSubPage(book, index)) DeletePage(book, index + 1);
  removing.insert(&book);
  wxON_BLOCK_EXIT0([&book] { removing.erase(&book); });
  book.RemovePage(index);
  return true;
}

bool DeletePage(wxBookCtrlBase &book, size_t index) {
  wxWindow *page = book.GetPage(index);
  RemovePage(book, index);
  if (page) windows::DestroyUnheld(*page);
  return true;
}

bool DeleteAllPages(wxBookCtrlBase &book) {
  RequireRemovable(book);
  // With the first page showing, and going last, no page is turned.
  if (book.GetPageCount() > 0) book.ChangeSelection(0);
  while (book.GetPageCount() > 0) DeletePage(book, book.GetPageCount() - 1);
  return true;
}

}  // namespace wxts::books
