#include "port/children.h"

namespace wxts {

// libuv starts children with inheritance on, but Windows's handles are not inheritable unless they are made so.
void KeepDescriptorsFromChildren() {}

}  // namespace wxts
