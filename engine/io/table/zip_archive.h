#pragma once

#include "engine/io/watch.h"

#include <QXmlStreamReader>

struct zip;
struct zip_file;

namespace estiva {

/// A zip file in memory. Throws `InputError` if it is damaged.
class ZipArchive {
public:
    ZipArchive(QByteArray bytes, QString file);

    bool has(const QString& entry) const;

private:
    friend class XmlPart;

    QByteArray bytes_;
    QString file_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::int64_t unzipped_ = 0;
};

/// An XML entry, unzipped and parsed as it is read, within the limits on size and nesting.
/// Every function may throw `InputError` and `ReadCancelled`.
class XmlPart {
public:
    XmlPart(ZipArchive& archive, const QString& entry, Watch watch = {});

    /// Moves to the next opening tag; false at the end of the entry.
    bool nextElement() { return nextElementBelow(0); }
    /// The same, but false at the end of the element that was open at `depth`.
    bool nextElementBelow(int depth);
    int depth() const { return depth_; }
    QStringView name() const { return reader_.name(); }
    QXmlStreamAttributes attributes() const { return reader_.attributes(); }
    /// Of the current element, whatever its namespace.
    QString attribute(QStringView name) const;
    /// Appends the text inside the current element, and moves past its end.
    void appendText(QString& text);
    void skipElement();

    [[noreturn]] void refuseAsDamaged() const;

private:
    QXmlStreamReader::TokenType nextToken();
    bool feed();

    ZipArchive& archive_;
    Watch watch_;
    std::unique_ptr<zip_file, int (*)(zip_file*)> entry_;
    QXmlStreamReader reader_;
    double size_ = 0;
    double read_ = 0;
    int chunksInToken_ = 0;
    int depth_ = 0;
    bool ended_ = false;
};

} // namespace estiva
