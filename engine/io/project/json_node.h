#pragma once

#include "engine/io/notice.h"
#include "engine/model/measure.h"

#include <QJsonArray>
#include <QJsonObject>

#include <optional>

namespace estiva {

/// A value of a JSON file that knows where it is. Asking for the wrong type throws an `InputError` that
/// names the path ("items[2].size"). A node must not outlive its parent.
class JsonNode {
public:
    JsonNode(QJsonValue root, const QString& file) : value_(std::move(root)), file_(file) {}

    JsonNode operator[](const char* key) const;
    JsonNode at(qsizetype index) const;
    bool present() const { return !value_.isUndefined() && !value_.isNull(); }
    /// The length of an array.
    qsizetype size() const;

    QString text() const;
    double real() const;
    std::int64_t whole() const;
    int integer() const;
    /// An integer from 0 up to, not including, `count`.
    int index(std::size_t count) const;
    /// `absent` if there is no value.
    bool flag(bool absent = false) const;
    /// Millimetres, kilograms or money: a decimal with up to six places.
    template <class Quantity>
    Quantity measure() const {
        return Quantity(millionths());
    }
    template <class Quantity>
    std::optional<Quantity> optionalMeasure() const {
        return present() ? std::optional(measure<Quantity>()) : std::nullopt;
    }
    std::optional<int> optionalInteger() const { return present() ? std::optional(integer()) : std::nullopt; }

    /// Reads each element of an array; a missing array is empty.
    template <class Read>
    auto list(const Read& read) const {
        std::vector<decltype(read(*this))> elements;
        for (qsizetype index = 0, count = present() ? size() : 0; index < count; ++index)
            elements.push_back(read(at(index)));
        return elements;
    }

    [[noreturn]] void refuse() const;

private:
    JsonNode(QJsonValue value, const JsonNode& parent, const char* key, qsizetype index);
    std::int64_t millionths() const;
    QString path() const;

    QJsonValue value_;
    const QString& file_;
    const JsonNode* parent_ = nullptr;
    const char* key_ = nullptr;
    qsizetype index_ = 0;
};

/// What `JsonNode::measure` reads back exactly: a number, or text where a double would round.
QJsonValue millionthsJson(std::int64_t raw);

template <class Tag>
QJsonValue measureJson(Measure<Tag> value) {
    return millionthsJson(value.raw());
}

} // namespace estiva
