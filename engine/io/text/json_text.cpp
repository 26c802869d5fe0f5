#include "engine/io/text/json_text.h"

#include "engine/io/read_limits.h"
#include "engine/io/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace estiva {
namespace {

QByteArray compactJson(const QJsonValue& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

bool isListOfRecords(const QJsonValue& value) {
    const QJsonValue first = value.toArray().at(0);
    return first.isArray() || first.isObject();
}

bool holdsRecords(const QJsonValue& value) {
    const QJsonObject object = value.toObject();
    return isListOfRecords(value) || std::any_of(object.begin(), object.end(), [](const QJsonValue& member) {
               return holdsRecords(member);
           });
}

void appendJson(QByteArray& text, const QJsonValue& value, int depth) {
    if (depth > 0 && !holdsRecords(value)) {
        text += compactJson(value);
        return;
    }
    const QByteArray indent = '\n' + QByteArray(depth + 1, ' ');
    if (value.isArray()) {
        text += '[';
        for (const QJsonValue element : value.toArray()) {
            appendJson(text += indent, element, depth + 1);
            text += ',';
        }
    } else {
        text += '{';
        const QJsonObject object = value.toObject();
        // The short members come first, so that a file opens with what it is.
        for (const bool lengthy : {false, true}) {
            for (auto member = object.begin(); member != object.end(); ++member) {
                if (holdsRecords(member.value()) != lengthy)
                    continue;
                appendJson(text += indent + compactJson(member.key()) + ": ", member.value(), depth + 1);
                text += ',';
            }
        }
    }
    if (text.endsWith(','))
        text.chop(1);
    text += indent.chopped(1) + (value.isArray() ? ']' : '}');
}

/// Parsed JSON can take fifty times its size in memory, so it is measured first.
void checkJsonLimits(const QByteArray& bytes, const QString& file) {
    int depth = 0;
    int values = 0;
    int containers = 0;
    bool inString = false;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        const char c = bytes[at];
        if (inString) {
            inString = c != '"';
            at += c == '\\' ? 1 : 0;
        } else if (c == '"') {
            inString = true;
        } else if (c == '[' || c == '{') {
            ++containers;
            if (++depth > limits::nesting)
                throw nestedTooDeeply(file);
        } else if (c == ']' || c == '}') {
            --depth;
        } else if (c == ',' || c == ':') {
            ++values;
        }
        if (values > limits::jsonValues || containers > limits::jsonContainers)
            throw InputError({file}, Io::tr("The file holds more values than the largest project can."));
    }
}

} // namespace

QByteArray jsonText(const QJsonObject& object) {
    QByteArray text;
    appendJson(text, object, 0);
    return text += '\n';
}

QJsonObject parseJsonObject(const QByteArray& bytes, const QString& file) {
    checkJsonLimits(bytes, file);
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError({file, {}, static_cast<int>(bytes.left(error.offset).count('\n')) + 1},
                         Io::tr("The file is damaged or cut short: %1.").arg(error.errorString()));
    }
    return document.object();
}

} // namespace estiva
