#include "engine/io/text/vocabulary.h"

#include <QHash>

#include <algorithm>
#include <array>

namespace estiva {
namespace {

constexpr unsigned char vocabularyBytes[] = {
#include "vocabulary.inc"
};

const char* const termIds =
    "name code number length width height depth size quantity amount weight volume units_per_carton "
    "uom rotation upright tip stackable no_stack max_load floor stop priority color remark "
    "thing carton pallet piece several unit inner outer gross net each per total other "
    "crate from first most tiers double care not ban allowed or filler tare cost payload in_stock diameter "
    "drum "
    "mm cm m in ft kg g t lb oz m3 litre cm3 ft3 in3 other_unit "
    "yes tick no cross nothing unsure unlimited ditto fixed any high normal low "
    "red green blue yellow orange purple brown grey black white";

bool standsAlone(QChar c) {
    const bool kana = c >= u'ぁ' && c <= u'ヿ';
    if (c.isLetterOrNumber())
        return kana || (c.unicode() > 0x7f && c.script() == QChar::Script_Han);
    return QStringView(u"/#\"'?↑⬆✓✔√☑✗✘☐○◯〇●◎△〃@").contains(c);
}

QString decomposed(QStringView text) {
    QString plain = text.toString();
    plain.replace(u'°', u'o')
        .replace(u'º', u'o')
        .replace(u'×', u' ')
        .replace(u'’', u'\'')
        .replace(u'”', u'"');
    plain = plain.normalized(QString::NormalizationForm_KD);
    plain.replace(u'′', u'\'')
        .replace(QStringLiteral("''"), QStringLiteral("\""))
        .replace(u'ß', QStringLiteral("ss"));
    return plain;
}

/// Lower-case words without accents. A Chinese or Japanese character is a word; "grossWeight" is two.
QStringList tokensOf(QStringView text) {
    const bool ascii =
        std::all_of(text.begin(), text.end(), [](QChar c) { return c < u'\x80' && c != u'\''; });
    const QString storage = ascii ? QString() : decomposed(text);
    const QStringView plain = ascii ? text : storage;
    QStringList tokens;
    QString token;
    const auto close = [&] {
        if (!token.isEmpty())
            tokens.append(QString(token.constData(), token.size()));
        token.resize(0);
    };
    QChar previous;
    for (const QChar c : plain) {
        if (c == u'^' || (!ascii && (c.isMark() || c.category() == QChar::Other_Format)))
            continue;
        const bool alone = c != u' ' && standsAlone(c);
        const bool inWord = !alone && c.isLetterOrNumber();
        const bool hump = previous.isLower() && c.isUpper() && token.size() > 1;
        if (!inWord || hump || (previous.isDigit() && c.isLetter()))
            close();
        if (alone || inWord)
            token += c.toLower();
        if (alone)
            close();
        previous = inWord ? c : QChar();
    }
    close();
    return tokens;
}

Terms languageTerms(const QString& language) {
    if (language == u"any")
        return {};
    return {language == u"en" || language == u"zh" || language == u"ja" ? Term::PointLanguage
                                                                        : Term::CommaLanguage};
}

struct VocabularyEntry {
    Terms terms;
    bool startsPhrase = false;
};

/// A stem is found inside a longer word by its first letters.
constexpr qsizetype stemKeySize = 4;

struct Vocabulary {
    QHash<QString, VocabularyEntry> entries;
    QMultiHash<QString, QString> stems;
};

Vocabulary loadVocabulary() {
    const QStringList ids = QString::fromLatin1(termIds).split(u' ');
    const QString all =
        QString::fromUtf8(reinterpret_cast<const char*>(vocabularyBytes), sizeof vocabularyBytes);
    Vocabulary loaded;
    auto& [entries, stems] = loaded;
    for (const QString& line : all.split(u'\n')) {
        if (line.trimmed().isEmpty() || line.startsWith(u'#'))
            continue;
        Terms terms;
        for (const QString& id : line.section(u':', 0, 0).split(u'+')) {
            if (!ids.contains(id))
                throw std::logic_error("unknown meaning in vocabulary.txt: " + id.toStdString());
            terms += {static_cast<Term>(ids.indexOf(id))};
        }
        for (const QString& part : line.section(u':', 1).split(u'|')) {
            const QString group = part.trimmed();
            for (const QString& phrase : group.section(u' ', 1).split(u',')) {
                const QStringList tokens = tokensOf(phrase);
                for (qsizetype count = 1; count < tokens.size(); ++count)
                    entries[tokens.mid(0, count).join(u' ')].startsPhrase = true;
                if (phrase.endsWith(u'*'))
                    stems.insert(tokens[0].left(stemKeySize), tokens[0]);
                Terms& entry = entries[tokens.join(u' ')].terms;
                entry += terms;
                entry += languageTerms(group.section(u' ', 0, 0));
            }
        }
    }
    return loaded;
}

const Vocabulary& vocabulary() {
    static const Vocabulary loaded = loadVocabulary();
    return loaded;
}

VocabularyEntry entryOf(const QString& phrase) {
    return vocabulary().entries.value(phrase);
}

/// The text is not copied: this runs several times for each cell.
Terms lookUp(QStringView phrase) {
    return entryOf(QString::fromRawData(phrase.data(), phrase.size())).terms;
}

/// Takes "kartonlange" or "lengthcm" apart. False if some part is unknown.
bool splitCompound(const QString& token, int parts, std::vector<Word>& words) {
    static const Terms shortParts = Terms::range(Term::Mm, Term::Cm3);
    static const Terms headingTerms = Terms::range(Term::Name, Term::Filler);
    for (auto size = token.size(); size >= 2 && parts > 0; --size) {
        const Terms terms = lookUp(QStringView(token).left(size));
        const bool last = size == token.size();
        const bool shortEnd = last && (terms.hasAny(shortParts) || terms.has(Term::Number));
        if (!shortEnd && (size < 3 || !terms.hasAny(headingTerms)))
            continue;
        words.push_back({token.left(size), terms});
        if (last || splitCompound(token.mid(size), parts - 1, words))
            return true;
        // German joins with an s: "Verpackungseinheit".
        if (token[size] == u's' && splitCompound(token.mid(size + 1), parts - 1, words))
            return true;
        words.pop_back();
    }
    return false;
}

/// Finds a stem in "ungestapelt" or "ladungsgewicht". What is before it, or more than an ending after it, is
/// a word of its own. False if there is no stem.
bool splitAtStem(const QString& token, std::vector<Word>& words) {
    constexpr qsizetype longestEnding = 3;
    for (qsizetype start = 0; start + stemKeySize <= token.size(); ++start) {
        const QStringView rest = QStringView(token).mid(start);
        QStringView stem;
        for (auto [one, end] = vocabulary().stems.equal_range(QString::fromRawData(rest.data(), stemKeySize));
             one != end; ++one) {
            if (rest.startsWith(*one) && one->size() > stem.size())
                stem = *one;
        }
        if (stem.isEmpty() || start == 1)
            continue;
        if (!lookUp(rest).empty())
            stem = rest;
        // As a prefix these negate, whatever they mean alone.
        if (const QString prefix = token.left(start); prefix == u"un" || prefix == u"in" || prefix == u"on")
            words.push_back({QStringLiteral("not"), {Term::Not}});
        else if (start > 0)
            words.push_back({prefix, lookUp(prefix)});
        words.push_back({stem.toString(), lookUp(stem)});
        if (const QStringView ending = rest.mid(stem.size()); ending.size() > longestEnding)
            words.push_back({ending.toString(), lookUp(ending)});
        return true;
    }
    return false;
}

template <class Value, std::size_t Count>
std::optional<Value> onlyOne(const Terms& terms, Term first, const std::array<Value, Count>& values) {
    std::optional<Value> found;
    for (std::size_t i = 0; i < Count; ++i) {
        if (!terms.has(static_cast<Term>(static_cast<std::size_t>(first) + i)))
            continue;
        if (found)
            return std::nullopt;
        found = values[i];
    }
    return found;
}

} // namespace

Terms::Terms(std::initializer_list<Term> terms) {
    for (const Term term : terms)
        bits_.set(static_cast<std::size_t>(term));
}

Terms Terms::range(Term first, Term last) {
    Terms terms;
    for (auto bit = static_cast<std::size_t>(first); bit <= static_cast<std::size_t>(last); ++bit)
        terms.bits_.set(bit);
    return terms;
}

Terms& Terms::operator+=(const Terms& more) {
    bits_ |= more.bits_;
    return *this;
}

Terms& Terms::operator-=(const Terms& less) {
    bits_ &= ~less.bits_;
    return *this;
}

Terms Terms::operator&(const Terms& other) const {
    Terms both = *this;
    both.bits_ &= other.bits_;
    return both;
}

std::vector<Word> wordsOf(QStringView text) {
    constexpr int longestText = 200;
    constexpr int longestCompound = 32;
    const QStringList tokens = tokensOf(text.left(longestText));
    std::vector<Word> words;
    for (qsizetype at = 0; at < tokens.size();) {
        Word word{tokens[at], lookUp(tokens[at])};
        qsizetype taken = 1;
        QString phrase = tokens[at];
        for (qsizetype count = 2; at + count <= tokens.size() && entryOf(phrase).startsPhrase; ++count) {
            phrase += u' ' + tokens[at + count - 1];
            if (const Terms terms = lookUp(phrase); !terms.empty()) {
                word = {phrase, terms};
                taken = count;
            }
        }
        at += taken;
        const bool compound =
            word.terms.empty() && word.text.size() > 4 && word.text.size() <= longestCompound;
        if (!compound || !(splitCompound(word.text, 4, words) || splitAtStem(word.text, words)))
            words.push_back(word);
    }
    return words;
}

Terms meaningOf(QStringView text) {
    constexpr int longestEntry = 40;
    if (text.isEmpty() || text.size() > longestEntry)
        return {};
    // Between words this sign is a space.
    if (text == u"×" || text == u"✕")
        return lookUp(u"✗");
    const Terms exact = lookUp(text.toString().toLower());
    return exact.empty() ? lookUp(tokensOf(text).join(u' ')) : exact;
}

std::optional<LengthUnit> lengthUnitIn(const Terms& terms) {
    using enum LengthUnit;
    return onlyOne(terms, Term::Mm, std::array{Millimetre, Centimetre, Metre, Inch, Foot});
}

std::optional<WeightUnit> weightUnitIn(const Terms& terms) {
    using enum WeightUnit;
    return onlyOne(terms, Term::Kg, std::array{Kilogram, Gram, Tonne, Pound, Ounce});
}

std::optional<double> volumeUnitIn(const Terms& terms) {
    return onlyOne(terms, Term::M3, std::array{1.0, 1e-3, 1e-6, 0.028316846592, 1.6387064e-5});
}

} // namespace estiva
