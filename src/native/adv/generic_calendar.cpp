// A calendar cannot do without its month and year controls.

#include "generic_calendar.h"

#include "core/windows/holders.h"
#include "runtime/contents.h"

namespace wxts {
namespace {

const SetUp setUp([] {
  holders::findWhole.Add([](const wxWindow &window) -> const wxWindow * {
    return holders::IsMadeByScript(window) ? nullptr : GenericCalendar::Owning(window);
  });
});

}  // namespace
}  // namespace wxts
