#include "ui/document/document.h"

namespace estiva {
namespace {

OutcomePtr savedOutcomeOf(const Project& project) {
    return project.plan ? checkedOutcome(project.plan->problem, project.plan->solution) : nullptr;
}

} // namespace

std::function<QByteArray()> Document::snapshot() const {
    if (!orders_.empty())
        return [orders = orders_] { return ordersJson(orders); };
    return [project = project()] { return projectJson(project); };
}

void Document::openOrders(std::vector<Order> orders, const QString& title) {
    ++openings_;
    title_ = title;
    orders_ = std::move(orders);
    loadOrder(0);
}

void Document::showOrder(int index) {
    if (index == currentOrder_)
        return;
    const bool modified = isModified();
    loadOrder(index);
    if (modified)
        undoStack_.resetClean();
}

void Document::setPackedOrders(std::vector<Order> orders, const QString& text) {
    OutcomePtr shown = savedOutcomeOf(orders.at(static_cast<std::size_t>(currentOrder_)).project);
    pushSwap(text, [this, others = std::move(orders), other = std::move(shown)]() mutable {
        std::swap(orders_, others);
        swapOutcome(other);
    });
}

void Document::loadOrder(int index) {
    currentOrder_ = index;
    const Project& project = orders_.at(static_cast<std::size_t>(index)).project;
    load(project, savedOutcomeOf(project));
    emit ordersChanged();
}

void Document::storeOrder() {
    if (orders_.empty())
        return;
    Order& order = orders_[static_cast<std::size_t>(currentOrder_)];
    const Project before = std::exchange(order.project, project());
    if (before.spec.items != spec_.items || before.typed != order.project.typed || (settled_ && !stale_))
        order.fault.clear();
    const auto shared = [](auto& spec) { return std::tie(spec.bins, spec.pallet, spec.rules); };
    if (shared(before.spec) != shared(spec_) || before.options != options_)
        for (Order& other : orders_) {
            shared(other.project.spec) = shared(spec_);
            other.project.options = options_;
        }
    emit ordersChanged();
}

} // namespace estiva
