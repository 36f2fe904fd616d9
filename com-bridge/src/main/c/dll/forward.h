// Creates objects in a local server that belongs to this process alone.
#pragma once
#include "common/link.h"

// Starts the server if none is running. The result is a proxy for the calling apartment.
HRESULT forward_create_object(int class_index, REFIID iid, void **out);
