#include "engine/model/classes.h"

namespace estiva {

std::string labelKey(std::string_view label) {
    std::string key;
    for (const char letter : label) {
        if (letter != ' ' && (letter < '\t' || letter > '\r'))
            key += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
        else if (!key.empty() && key.back() != ' ')
            key += ' ';
    }
    if (key.ends_with(' '))
        key.pop_back();
    return key;
}

} // namespace estiva
