// The windows that a preview frame cannot do without.
#include <wx/print.h>

#include "core/windows/holders.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

const SetUp setUp([] {
  holders::AddPart<wxPreviewCanvas>();
  holders::AddPart<wxPreviewControlBar>();
});

}  // namespace
}  // namespace wxts
