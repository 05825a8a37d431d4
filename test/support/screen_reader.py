"""A screen reader for tests, on the library that Orca uses. Each line of input and of output is JSON."""
import json
import sys

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib


def find(parent, name):
    parent.clear_cache()
    if parent.get_name() == name:
        return parent
    children = (parent.get_child_at_index(i) for i in range(parent.get_child_count()))
    return next(filter(None, (find(child, name) for child in children if child)), None)


def read(target):
    rect = target.get_extents(Atspi.CoordType.SCREEN)
    return {
        "role": target.get_role_name(),
        "description": target.get_description(),
        "states": sorted(state.value_nick for state in target.get_state_set().get_states()),
        "attributes": target.get_attributes(),
        "actions": [target.get_action_name(i) for i in range(target.get_n_actions())],
        "children": [target.get_child_at_index(i).get_name() for i in range(target.get_child_count())],
        "rect": [rect.x, rect.y, rect.width, rect.height],
    }


commands = {
    "read": read,
    "text": lambda target: Atspi.Text.get_text(target, 0, -1),
    "at": lambda target, x, y: target.get_accessible_at_point(x, y, Atspi.CoordType.SCREEN).get_name(),
    "act": lambda target: target.do_action(0),
    "focus": lambda target: target.grab_focus(),
    "select": lambda target, index: target.select_child(index),
    "deselect": lambda target, nth: target.deselect_selected_child(nth),
    "selected": lambda target: [
        target.get_selected_child(i).get_name() for i in range(target.get_n_selected_children())
    ],
}


def say(message):
    print(json.dumps(message), flush=True)


def on_input(*_):
    line = sys.stdin.readline()
    if not line:
        Atspi.event_quit()
        return False
    command, name, *arguments = json.loads(line)
    try:
        target = find(Atspi.get_desktop(0), name)
        say({"answer": target and commands[command](target, *arguments)})
    except (GLib.Error, AttributeError) as error:
        say({"error": str(error)})
    return True


def on_event(event):
    try:
        event.source.clear_cache()
        say({"event": f"{event.source.get_name()}: {event.type} {event.detail1}"})
    except GLib.Error:
        pass


Atspi.init()
# A busy machine may keep the program from answering for longer than the library waits.
Atspi.set_timeout(60_000, 60_000)
listener = Atspi.EventListener.new(on_event)
listener.register("object:")
GLib.io_add_watch(sys.stdin, GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP, on_input)
say({"answer": "ready"})
Atspi.event_main()
