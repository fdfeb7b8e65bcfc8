// The desktop has no NDK, and so no version of it.
#pragma once
