#include "engine/io/table/number_formats.h"

#include "engine/io/text/vocabulary.h"

#include <map>

namespace estiva {
namespace {

NumberFormat formatFromCode(QStringView code) {
    NumberFormat format;
    QString literal;
    for (qsizetype at = 0; at < code.size() && code[at] != u';'; ++at) {
        const QChar c = code[at];
        if (c == u'"' || c == u'[') {
            const qsizetype end = code.indexOf(c == u'"' ? u'"' : u']', at + 1);
            if (end < 0)
                break;
            if (c == u'"')
                literal += code.mid(at + 1, end - at - 1);
            at = end;
        } else if (c == u'\\' || c == u'_' || c == u'*') {
            if (++at < code.size() && c == u'\\')
                literal += code[at];
        } else if (QStringView(u"dmyhs").contains(c.toLower())) {
            format.date = true;
        }
    }
    if (meaningOf(literal).hasAny(Terms::range(Term::Mm, Term::Oz)))
        format.unit = literal.trimmed();
    return format;
}

bool isBuiltInDate(int id) {
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
           (id >= 50 && id <= 58);
}

} // namespace

std::vector<NumberFormat> readNumberFormats(XmlPart& styles) {
    // Excel itself stops at 65,490 styles.
    constexpr std::size_t most = 1 << 17;
    std::map<int, NumberFormat> custom;
    std::vector<NumberFormat> formats;
    while (styles.nextElement()) {
        if (styles.name() == u"numFmt" && custom.size() < most) {
            custom.emplace(styles.attribute(u"numFmtId").toInt(),
                           formatFromCode(styles.attribute(u"formatCode")));
        } else if (styles.name() == u"cellXfs") {
            for (const int list = styles.depth(); styles.nextElementBelow(list) && formats.size() < most;) {
                if (styles.name() != u"xf")
                    continue;
                const int id = styles.attribute(u"numFmtId").toInt();
                const auto found = custom.find(id);
                formats.push_back(found != custom.end() ? found->second : NumberFormat{isBuiltInDate(id)});
            }
            break;
        }
    }
    return formats;
}

} // namespace estiva
