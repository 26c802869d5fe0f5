#pragma once

#include <QBuffer>
#include <QXmlStreamWriter>

#include <vector>

namespace estiva {

/// Writes HTML in UTF-8. Text and the values of attributes are always escaped.
class HtmlWriter {
public:
    using Attributes = std::vector<std::pair<const char*, QString>>;

    /// Holds an element open for as long as it lives.
    class [[nodiscard]] Element {
    public:
        explicit Element(QXmlStreamWriter& xml) : xml_(xml) {}
        ~Element();
        Q_DISABLE_COPY_MOVE(Element)

    private:
        QXmlStreamWriter& xml_;
    };

    HtmlWriter();

    Element open(const char* tag, const Attributes& attributes = {});
    void add(const char* tag, const QString& words, const Attributes& attributes = {});
    /// An element that has no end tag, such as `img`.
    void addVoid(const char* tag, const Attributes& attributes);
    void addWords(const QString& words);
    /// A `style` or `script` of the program's own, which is not escaped.
    void addCode(const char* tag, const QByteArray& code);

    QByteArray bytes() const { return buffer_.data(); }

private:
    void addAttributes(const Attributes& attributes);

    QBuffer buffer_;
    QXmlStreamWriter xml_{&buffer_};
};

} // namespace estiva
