// Notices Esc and Ctrl+Break, with which the users of Office expect to stop a macro.
#pragma once
#include <stdbool.h>
#include <windows.h>

typedef struct KeyWatch KeyWatch;

// Starts watching. Returns null if the client's process is not known or is no Office program.
KeyWatch *cancel_keys_watch(HANDLE client);

// Whether one of the keys has gone down since then, while a window of the client was in front.
bool cancel_keys_pressed(const KeyWatch *watch);

void cancel_keys_end(KeyWatch *watch);
