#pragma once

#include <QWidget>

#include "ui/document/document.h"
#include "ui/document/selection.h"
#include "ui/jobs/packer.h"
#include "ui/workbench/actions.h"

class QBoxLayout;
class QSplitter;
class QTabWidget;
class QToolBar;

namespace estiva {

class BinStrip;
class StatusLine;
class Viewport;

/// What every feature is handed: the open work, the commands, the view and places in the layout. It is
/// the main window's central widget, and tests can show one by itself. Parent a feature to it: children
/// are deleted before the document, the selection and the viewport are.
class Workbench : public QWidget {
    Q_OBJECT

public:
    explicit Workbench(QWidget* parent = nullptr);
    ~Workbench() override;

    Document& document() { return document_; }
    Selection& selection() { return selection_; }
    Packer& packer() { return packer_; }
    Actions& commands() { return commands_; }
    Viewport& viewport() { return *viewport_; }
    BinStrip& binStrip() { return *binStrip_; }

    /// The column left of the view.
    void addInputPanel(QWidget* panel);
    /// A tab right of the view; about 280 pixels wide at first, and it must manage with that.
    void addSideTab(QWidget* page, const QString& title);
    void showSideTab(QWidget* page);
    QTabWidget& sideTabs() { return *sideTabs_; }
    /// Between the view's toolbar and the view.
    void addAboveView(QWidget* widget);
    /// Between the view and the thumbnails; about 600 pixels wide. Keep it low.
    void addUnderView(QWidget* widget);
    QWidget& inputPanels();
    QToolBar& viewToolBar() { return *viewToolBar_; }

    /// Whenever `runner` runs, the status line shows `text`, its progress and a button that cancels it.
    void showProgressOf(JobRunner& runner, const QString& text);
    /// A passing note in the status line.
    void showStatus(const QString& text);
    /// A plain-text message box that does not block the caller.
    void showError(const QString& title, const QString& text);

    /// The settled plan, for exporting or printing. If it is stale or breaks a rule, says so and asks
    /// first. Null if there is none or the user declines.
    OutcomePtr outcomeToExport();
    /// Asks where to save, starting in the last folder with the document's title and `nameEnding`.
    /// `filter` is as for QFileDialog; `suffix` is added to a name without one. Empty if the user declines.
    /// Of several filters, `*chosen` is selected at first, and gets the one that the user leaves selected.
    QString askSavePath(const QString& caption, const QString& filter, const QString& suffix,
                        const QString& nameEnding = {}, QString* chosen = nullptr);
    QString askOpenPath(const QString& caption, const QString& filter);

signals:
    /// A feature emits this to have new work opened, and packed unless it comes with its plan. The window
    /// first asks about unsaved changes.
    void openRequested(const estiva::ProblemSpec& spec, const QString& title,
                       const estiva::OutcomePtr& plan = {});

private:
    Document document_;
    Selection selection_{document_};
    Packer packer_{document_};
    Actions commands_{*this};
    Viewport* viewport_;
    BinStrip* binStrip_;
    StatusLine* statusLine_;
    QToolBar* viewToolBar_;
    QTabWidget* sideTabs_;
    QSplitter* columns_;
    QSplitter* inputs_;
    QBoxLayout* centre_;
};

} // namespace estiva
