// wx's handlers of sizers take no instance. These have the script's `new` make the sizer.
#pragma once

#include <wx/xrc/xh_sizer.h>

class wxStaticBox;

namespace wxts::xrc {

class Step;

class SizerHandler final : public wxSizerXmlHandler {
 protected:
  wxSizer *DoCreateSizer(const wxString &name) override;
  bool IsSizerNode(wxXmlNode *node) const override;

 private:
  wxObject *NewSizer(Step &step);
  wxObject *NewGrid(const Step &step);
  wxStaticBox *NewBox(Step &step);
};

class ButtonSizerHandler final : public wxXmlResourceHandler {
 public:
  bool CanHandle(wxXmlNode *node) override;
  wxObject *DoCreateResource() override;

 private:
  wxObject *AddButton(const Step &step);
};

}  // namespace wxts::xrc
