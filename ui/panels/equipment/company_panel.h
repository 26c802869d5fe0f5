#pragma once

#include <QWidget>

#include "engine/model/problem.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QVBoxLayout;

namespace estiva {

class Document;
class Entry;

/// The rules on groups and classes. Each part shows once the list has such labels.
class CompanyPanel : public QWidget {
    Q_OBJECT

public:
    explicit CompanyPanel(Document& document);

private:
    QWidget* newClassForm();
    void addPair();
    void addLimit();
    /// Takes the rules unless they are flawed, and then says why.
    void offer(const Rules& rules);
    void showRule(const QString& sentence, const Rules& without);
    void showRules();

    Document& document_;
    QCheckBox* together_;
    QVBoxLayout* rules_;
    QComboBox *one_, *other_, *limited_;
    Entry* most_;
    QWidget* classForm_;
    QLabel* error_;
    std::optional<std::pair<Rules, WeightUnit>> shown_;
};

} // namespace estiva
