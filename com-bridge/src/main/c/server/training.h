#pragma once
#include <stdbool.h>

// Makes the calls that most clients begin with, and stores the classes they load as the start-up cache, msbn.aot.
bool train(void);
