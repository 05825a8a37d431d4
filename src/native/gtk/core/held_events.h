// GTK goes on using a notebook's page, or a list box's row, after wx has announced it. Programs remove those very
// things when they hear of them, so they hear once GTK has finished with the click or key.
#pragma once

#include <gtk/gtk.h>

namespace wxts {

void HoldEventsDuringInput();
// Whether GTK is handling input in this notebook or list box, or turning its page.
bool IsBusy(GtkWidget *widget);

}  // namespace wxts
