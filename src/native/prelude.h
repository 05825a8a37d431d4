// Everything that generated wrappers may assume. It is precompiled.
#pragma once

#include <wx/wx.h>

#include "core/sizers/cell_codecs.h"
#include "core/sizers/sizers.h"
#include "core/windows/button_label.h"
#include "core/windows/windows.h"
#include "runtime/client_data.h"
#include "runtime/codecs.h"
#include "runtime/contents.h"
#include "runtime/overrides.h"

using namespace wxts;
