// One showing of a dialog of Windows's own, which keeps Node running.
#pragma once

#include <wx/window.h>

#include <functional>
#include <memory>

namespace wxts {

class SystemDialog {
 public:
  struct Request {
    // Shows the dialog, blocks, and gives wx's id of the answer.
    std::function<int()> show;
    // May delete the SystemDialog.
    std::function<void(int id)> onAnswer;
    // The dialog is cancelled if this window goes. May be null.
    wxWindow *parent = nullptr;
    // A task dialog may have no close box, so it names the button that closes it.
    int closingButton = 0;
  };

  // The dialog appears at the end of this turn of the loop.
  explicit SystemDialog(Request request);
  // Closes the dialog, if it is open, and gives no answer.
  ~SystemDialog();
  SystemDialog(const SystemDialog &) = delete;

 private:
  class Task;
  const std::shared_ptr<Task> task_;
};

}  // namespace wxts
