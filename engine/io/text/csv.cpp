#include "engine/io/text/csv.h"

#include "engine/io/read_limits.h"
#include "engine/io/text/numeral.h"
#include "engine/io/text/vocabulary.h"
#include "engine/io/tr.h"

#include <algorithm>

namespace estiva {
namespace {

bool startsFormula(QStringView text) {
    const auto first =
        std::find_if(text.begin(), text.end(), [](QChar c) { return c != u'\'' && c != u' '; });
    return first != text.end() && QStringView(u"=+-@\t\r").contains(*first);
}

int separatorScore(QStringView text, QChar separator) {
    constexpr int sampleRows = 60;
    constexpr int headingWorth = 3;
    const auto known = [](const Word& word) {
        return word.terms.hasAny(Terms::range(Term::Name, Term::Pallet));
    };
    const auto strongSeparator = [](QChar c) { return c == u';' || c == u'\t' || c == u'|'; };
    int score = 0;
    CsvReader reader(text, separator, {});
    try {
        for (int rows = 0; rows < sampleRows && reader.next();) {
            if (reader.fields().size() < 2)
                continue;
            ++rows;
            for (const QStringView field : reader.fields()) {
                if (field.isEmpty() || std::any_of(field.begin(), field.end(), strongSeparator))
                    continue;
                if (startsWithNumber(field))
                    ++score;
                else if (field.size() == 1 || std::ranges::any_of(wordsOf(field), known))
                    score += rows == 1 ? headingWorth : 1;
            }
        }
    } catch (const InputError&) {
        // The sample may end inside a quote; the rows before it have been counted.
        return score;
    }
    return score;
}

} // namespace

CsvReader::CsvReader(QStringView text, QChar separator, QString file)
    : text_(text), separator_(separator), file_(std::move(file)) {}

bool CsvReader::endsField(qsizetype at) const {
    return at >= text_.size() || text_[at] == separator_ || text_[at] == u'\n' || text_[at] == u'\r';
}

void CsvReader::skipSpaces() {
    while (at_ < text_.size() && text_[at_] == u' ')
        ++at_;
}

std::optional<QStringView> CsvReader::takeQuoted() {
    // Exports keep leading zeros by writing ="007".
    const qsizetype open = at_ + (text_.mid(at_).startsWith(u"=\"") ? 1 : 0);
    if (open >= text_.size() || text_[open] != u'"')
        return std::nullopt;
    bool doubled = false;
    qsizetype close = text_.indexOf(u'"', open + 1);
    for (; close >= 0 && text_.mid(close).startsWith(u"\"\""); close = text_.indexOf(u'"', close + 2))
        doubled = true;
    if (close < 0) {
        // A lone quote is a ditto mark.
        if (endsField(open + 1))
            return std::nullopt;
        throw InputError({file_, {}, row_, static_cast<int>(fields_.size()) + 1},
                         Io::tr("A quotation mark opens here and never closes. The file may be cut short."));
    }
    qsizetype end = close + 1;
    while (!endsField(end) && text_[end] == u' ')
        ++end;
    // As in `"Big" box`, the quotes are part of the text.
    if (!endsField(end))
        return std::nullopt;
    at_ = end;
    const QStringView inside = text_.mid(open + 1, close - open - 1);
    if (!doubled)
        return inside;
    unescaped_ << inside.toString().replace(QStringLiteral("\"\""), QStringLiteral("\""));
    return QStringView(unescaped_.back());
}

QStringView CsvReader::takeField() {
    skipSpaces();
    if (const auto field = takeQuoted())
        return *field;
    const qsizetype start = at_;
    while (!endsField(at_))
        ++at_;
    return text_.mid(start, at_ - start).trimmed();
}

bool CsvReader::next() {
    if (at_ >= text_.size())
        return false;
    ++row_;
    fields_.clear();
    unescaped_.clear();
    for (bool more = true; more; ++at_) {
        const QStringView field = takeField();
        const int column = static_cast<int>(fields_.size()) + 1;
        if (field.size() > limits::cellCharacters)
            throw cellTooLong({file_, {}, row_, column});
        if (column <= limits::columns)
            fields_.push_back(field);
        else if (!field.isEmpty())
            throw tooManyColumns({file_, {}, row_});
        more = at_ < text_.size() && text_[at_] == separator_;
        if (!more && text_.mid(at_).startsWith(u"\r\n"))
            ++at_;
        if (at_ >= text_.size())
            break;
    }
    return true;
}

QChar guessSeparator(QStringView text) {
    constexpr qsizetype sampleSize = 1 << 16;
    const QStringView sample = text.left(sampleSize);
    QChar best = u',';
    int most = 0;
    for (const QChar separator : QStringView(u"\t;|,")) {
        if (const int score = separatorScore(sample, separator); score > most) {
            most = score;
            best = separator;
        }
    }
    if (most == 0 && !sample.contains(u',') && separatorScore(sample, u' ') > 0)
        return u' ';
    return best;
}

QByteArray csvText(const QString& text) {
    QString field = startsFormula(text) ? u'\'' + text : text;
    const auto special = [](QChar c) { return c < u' ' || QStringView(u",;|\"").contains(c); };
    if (field.trimmed().size() != field.size() || std::any_of(field.cbegin(), field.cend(), special))
        field = u'"' + field.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return field.toUtf8();
}

QByteArray csvRow(const QStringList& fields) {
    QByteArrayList written;
    for (const QString& field : fields)
        written << (parseScaled(field.toStdString(), 1) ? field.toLatin1() : csvText(field));
    return written.join(',') + '\n';
}

QStringView unguarded(QStringView field) {
    return field.startsWith(u'\'') && startsFormula(field) ? field.mid(1) : field;
}

} // namespace estiva
