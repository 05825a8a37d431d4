// The bulk work of work.ts in plain C++, to show what the binding adds.
#include <wx/listctrl.h>
#include <wx/wx.h>

#include <chrono>
#include <iostream>

wxIMPLEMENT_APP_NO_MAIN(wxApp);

static wxWindow *Controls(wxFrame *frame, int count) {
  auto *panel = new wxPanel(frame);
  auto *sizer = new wxBoxSizer(wxVERTICAL);
  for (int i = 0; i < count; i++)
    sizer->Add(new wxButton(panel, wxID_OK + 1000, "Button " + std::to_string(i)), 0, wxALL, 2);
  panel->SetSizer(sizer);
  panel->Layout();
  return panel;
}

static wxWindow *List(wxFrame *frame, int count) {
  auto *list = new wxListCtrl(frame, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxLC_REPORT);
  list->InsertColumn(0, "Name");
  list->InsertColumn(1, "Value");
  for (int i = 0; i < count; i++) list->SetItem(list->InsertItem(i, "Row " + std::to_string(i)), 1, "value");
  return list;
}

static wxWindow *Lines(wxFrame *, int count) {
  wxBitmap bitmap(256, 256);
  wxMemoryDC dc(bitmap);
  for (int i = 0; i < count; i++) dc.DrawLine(i % 256, 0, i % 251, 8);
  return nullptr;
}

int main(int argc, char **argv) {
  const std::string name = argv[1];
  const int count = std::atoi(argv[2]), rounds = std::atoi(argv[3]);
  if (!wxEntryStart(argc, argv)) return 1;
  auto *frame = new wxFrame(nullptr, wxID_ANY, "", wxDefaultPosition, wxSize(400, 300));
  const auto work = name == "controls" ? Controls : name == "list" ? List : Lines;
  auto best = std::chrono::steady_clock::duration::max();
  for (int round = 0; round < rounds; round++) {
    const auto start = std::chrono::steady_clock::now();
    wxWindow *made = work(frame, count);
    best = std::min(best, std::chrono::steady_clock::now() - start);
    if (made) made->Destroy();
  }
  std::cout << std::chrono::duration<double, std::nano>(best).count() / count << std::endl;
  std::_Exit(0);
}
