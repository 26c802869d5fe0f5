#pragma once

#include <QTemporaryDir>

#include <variant>
#include <vector>

struct lxw_workbook;
struct lxw_worksheet;
struct lxw_format;

namespace estiva {

/// Writes a workbook sheet by sheet and row by row. Text is always text, never a formula.
/// Every function may throw `OutputError`.
class XlsxWriter {
public:
    struct Percentage {
        double share = 0;
    };
    using Value = std::variant<QString, double, Percentage>;
    enum class Look { Plain, Heading, Warning };

    XlsxWriter();
    ~XlsxWriter();
    XlsxWriter(const XlsxWriter&) = delete;
    XlsxWriter& operator=(const XlsxWriter&) = delete;

    /// Widths are in characters.
    void addSheet(const QString& name, const std::vector<double>& widths);
    /// A sheet whose first row is `headings`, frozen and repeated on each printed page.
    void addTable(const QString& name, const QStringList& headings, int wideColumn);
    void addRow(const std::vector<Value>& values, Look look = Look::Plain);
    QByteArray finish();

private:
    QTemporaryDir folder_;
    QByteArray folderPath_;
    lxw_workbook* workbook_ = nullptr;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* heading_ = nullptr;
    lxw_format* warning_ = nullptr;
    lxw_format* percentage_ = nullptr;
    unsigned row_ = 0;
};

} // namespace estiva
