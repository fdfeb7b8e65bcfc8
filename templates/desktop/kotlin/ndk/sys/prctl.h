// For macOS, which has none. Nitro includes it and uses nothing of it.
#pragma once
