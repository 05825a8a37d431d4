// Runs one of wx's handlers on an object that the script's `new` has made, and then settles who owns it.
#pragma once

class wxObject;

namespace wxts::xrc {

class Step;

bool TakesInstance(const Step &step);
wxObject *CreateStandardObject(Step &step);

}  // namespace wxts::xrc
