#include "ui/report/phone/html_writer.h"

#include "ui/report/paper/lettering.h"

namespace estiva {

HtmlWriter::Element::~Element() {
    // Otherwise an empty element closes itself, which HTML does not understand.
    xml_.writeCharacters(QString());
    xml_.writeEndElement();
}

HtmlWriter::HtmlWriter() {
    buffer_.open(QIODevice::WriteOnly);
    xml_.writeDTD(QStringLiteral("<!DOCTYPE html>"));
}

HtmlWriter::Element HtmlWriter::open(const char* tag, const Attributes& attributes) {
    xml_.writeStartElement(QString::fromLatin1(tag));
    addAttributes(attributes);
    return Element(xml_);
}

void HtmlWriter::add(const char* tag, const QString& words, const Attributes& attributes) {
    const Element element = open(tag, attributes);
    addWords(words);
}

void HtmlWriter::addVoid(const char* tag, const Attributes& attributes) {
    xml_.writeEmptyElement(QString::fromLatin1(tag));
    addAttributes(attributes);
}

void HtmlWriter::addWords(const QString& words) {
    xml_.writeCharacters(printable(words));
}

void HtmlWriter::addCode(const char* tag, const QByteArray& code) {
    const Element element = open(tag);
    // This ends the start tag.
    xml_.writeCharacters(QString());
    buffer_.write(code);
}

void HtmlWriter::addAttributes(const Attributes& attributes) {
    for (const auto& [name, value] : attributes)
        xml_.writeAttribute(QString::fromLatin1(name), printable(value));
}

} // namespace estiva
