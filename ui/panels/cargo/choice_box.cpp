#include "ui/panels/cargo/choice_box.h"

#include "engine/io/wording.h"

namespace estiva {

QString choiceTitle(const FieldValue& value) {
    if (const auto* form = std::get_if<Form>(&value))
        return titleOf(*form);
    const auto* carries = std::get_if<Carries>(&value);
    return carries ? titleOf(*carries) : QString();
}

ChoiceBox::ChoiceBox(const FieldValue& type, QWidget* parent) : QComboBox(parent) {
    for (const FieldValue& value :
         std::vector<FieldValue>{Form::Box, Form::Drum, Carries::Any, Carries::Same})
        if (value.index() == type.index())
            addItem(choiceTitle(values_.emplace_back(value)));
}

void ChoiceBox::setValue(const FieldValue& value) {
    setCurrentIndex(static_cast<int>(std::ranges::find(values_, value) - values_.begin()));
}

QString ChoiceBox::typedText() const {
    return cellText(values_.at(currentIndex()), {});
}

} // namespace estiva
