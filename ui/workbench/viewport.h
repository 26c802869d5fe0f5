#pragma once

#include <QWidget>

#include <functional>

namespace estiva {

class Document;
class SceneView;
class Selection;
struct SceneContent;

/// The middle of the window. Ordinarily it shows the current bin of the document's plan, and a click on
/// a box selects it. A feature may change that picture with a decorator, or take the view over.
class Viewport : public QWidget {
    Q_OBJECT

public:
    Viewport(const Document& document, Selection& selection, QWidget* parent = nullptr);

    /// Null when there is no OpenGL.
    SceneView* sceneView() const;
    /// What is on show now, whoever made it.
    const SceneContent& content() const;

    /// `decorate` changes each ordinary picture before it is shown, for as long as `owner` lives.
    void addDecorator(QObject* owner, std::function<void(SceneContent&)> decorate);
    /// Builds the ordinary picture again soon. Call it when a decorator would do otherwise.
    void refresh();

    /// Shows `content` instead of the ordinary picture; call again for each new one. Meanwhile clicks
    /// select nothing: the owner listens to `sceneView()` itself. It lasts until `release`, until the
    /// owner dies, or until another takes over.
    void takeOver(QObject* owner, SceneContent content);
    /// Does nothing unless `owner` has the view.
    void release(QObject* owner);
    /// Null while the ordinary picture shows.
    QObject* owner() const;

signals:
    void ownerChanged(QObject* owner);
    void contentChanged();
};

} // namespace estiva
