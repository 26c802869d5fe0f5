#pragma once

#include <vector>

namespace estiva::search {

/// Puts `items` into `sorted` by falling key, and spoils the keys, which must not be negative. Keys that
/// differ only in their last bits may come in either order. For a few dozen items; it takes square time.
void sortFalling(std::vector<float>& keys, const std::vector<int>& items, std::vector<int>& sorted);

} // namespace estiva::search
