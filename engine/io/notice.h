#pragma once

#include <QString>

#include <stdexcept>
#include <vector>

namespace estiva {

/// Where in a file something is. Parts that do not apply are empty or 0.
struct Place {
    QString file;
    QString sheet;
    int row = 0;     ///< from 1, as a spreadsheet shows it
    int column = 0;  ///< from 1
    QString heading; ///< of that column
};

/// Something that a reader has to tell the user.
struct Notice {
    enum class Level {
        Note,    ///< what was skipped or worked out
        Warning, ///< a guess that the user should confirm
        Error,   ///< the input cannot be used as it is
    };

    Level level = Level::Error;
    Place place;
    QString text;
    QString option; ///< the command-line option that settles it, if one does
    /// An error that the reader bridged with its best guess, which a user who sees it may accept.
    bool guessed = false;

    /// `list.csv, row 3, column 2 (Width): the width is missing`, followed by the option.
    QString toString() const;
};

bool hasErrors(const std::vector<Notice>& notices);

/// Input that cannot be used. `notices` holds at least one error.
class InputError : public std::runtime_error {
public:
    InputError(Place place, QString text, QString option = {});
    explicit InputError(std::vector<Notice> notices);

    const std::vector<Notice>& notices() const { return notices_; }
    /// The first errors, one a line, and how many more there are.
    QString message() const { return QString::fromUtf8(what()); }

private:
    std::vector<Notice> notices_;
};

/// A file that could not be written. The message names the file and the cause.
class OutputError : public std::runtime_error {
public:
    explicit OutputError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace estiva
