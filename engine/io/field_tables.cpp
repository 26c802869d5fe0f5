#include "engine/io/field_tables.h"

#include "engine/io/list/weight_unit.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/rule_words.h"
#include "engine/io/tr.h"

namespace estiva {
namespace {

Parsed<FieldValue> parseStackable(const FieldValue& type, QStringView text, const CellStyle& style) {
    if (const RuleWords said = ruleWordsOf(text); said.stacks && !said.tiers && !said.unclear)
        return {*said.stacks};
    return parseCell(type, text, style);
}

Parsed<FieldValue> parsePayload(const FieldValue& /*type*/, QStringView text, const CellStyle& style) {
    const Parsed<Weight> parsed = parseWeightCell(text, style);
    const WeightUnit unit = weightUnitInCell(text).value_or(style.weightUnit);
    if (parsed.value && (unit == WeightUnit::Pound || unit == WeightUnit::Ounce))
        return {withRoomForRounding(*parsed.value)};
    return {parsed.value, parsed.error};
}

/// The key and the title of each `ListField` that is no field of an item.
constexpr std::pair<const char*, const char*> otherColumns[] = {
    {"code", QT_TRANSLATE_NOOP("estiva::Io", "Code")},
    {"size", QT_TRANSLATE_NOOP("estiva::Io", "All three sizes")},
    {"size_unit", QT_TRANSLATE_NOOP("estiva::Io", "Unit of sizes")},
    {"total_weight", QT_TRANSLATE_NOOP("estiva::Io", "Weight of the row")},
    {"weight_unit", QT_TRANSLATE_NOOP("estiva::Io", "Unit of weights")},
    {"product_units", QT_TRANSLATE_NOOP("estiva::Io", "Product units")},
    {"units_per_carton", QT_TRANSLATE_NOOP("estiva::Io", "Units per carton")},
    {"volume", QT_TRANSLATE_NOOP("estiva::Io", "Volume (as a check)")},
    {"this_way_up", QT_TRANSLATE_NOOP("estiva::Io", "This way up")},
    {"may_tip", QT_TRANSLATE_NOOP("estiva::Io", "May be tipped")},
    {"not_stackable", QT_TRANSLATE_NOOP("estiva::Io", "Not stackable")},
    {"carton_numbers", QT_TRANSLATE_NOOP("estiva::Io", "Package numbers")},
    {"handling", QT_TRANSLATE_NOOP("estiva::Io", "Handling remarks")},
    {"no_rotation", QT_TRANSLATE_NOOP("estiva::Io", "Must not be turned")},
    {"tiers", QT_TRANSLATE_NOOP("estiva::Io", "Most tiers, and no more weight")},
    {"rank", QT_TRANSLATE_NOOP("estiva::Io", "Priority, 1 first")},
    {"stop_name", QT_TRANSLATE_NOOP("estiva::Io", "Name of the stop")},
    {"diameter", QT_TRANSLATE_NOOP("estiva::Io", "Diameter")},
    {"order", QT_TRANSLATE_NOOP("estiva::Io", "Order (each is packed on its own)")}};
static_assert(itemFieldCount + std::size(otherColumns) == listFieldCount);

} // namespace

// clang-format off
std::span<const Field<ItemType>, itemFieldCount> Fields::ofItem() {
    using enum Flaw::Field;
    constexpr auto side =
        QT_TR_NOOP("The outside size of one piece. You may type a unit, as in 1.2 m or 18 1/2 in.");
    static const Field<ItemType> table[] = {
        {"name", &ItemType::name, QT_TR_NOOP("Name"), QT_TR_NOOP("What the item is called in the plan."),
         {.required = true, .cosmetic = true}},
        {"length", {&ItemType::size, &Size::length}, QT_TR_NOOP("Length"), side,
         {Length, QT_TR_NOOP("The length")}},
        {"width", {&ItemType::size, &Size::width}, QT_TR_NOOP("Width"), side,
         {Width, QT_TR_NOOP("The width")}},
        {"height", {&ItemType::size, &Size::height}, QT_TR_NOOP("Height"), side,
         {Height, QT_TR_NOOP("The height")}},
        {"quantity", &ItemType::quantity, QT_TR_NOOP("Quantity"),
         QT_TR_NOOP("How many equal pieces there are."),
         {.flaw = Quantity, .noun = QT_TR_NOOP("The quantity"), .required = true}},
        {"weight", &ItemType::weight, QT_TR_NOOP("Weight each"), QT_TR_NOOP("The gross weight of one piece."),
         {.flaw = Weight, .noun = QT_TR_NOOP("The weight"), .required = true}},
        {"rotation", &ItemType::orientations, QT_TR_NOOP("Rotation"),
         QT_TR_NOOP("How a piece may be turned."),
         {.flaw = Rotation, .noun = QT_TR_NOOP("The rotation"), .required = true}},
        {"stackable", &ItemType::stackable, QT_TR_NOOP("Stackable"),
         QT_TR_NOOP("Whether other cargo may rest on it."),
         {.prompt = QT_TR_NOOP("Can carry other cargo, up to"), .parse = parseStackable}},
        {"max_load", &ItemType::maxLoad, QT_TR_NOOP("Load on top"),
         QT_TR_NOOP("The most that one piece may carry, counting the whole stack above it."),
         {.flaw = MaxLoad, .noun = QT_TR_NOOP("The load on top"), .unset = QT_TR_NOOP("any weight")}},
        {"floor_only", &ItemType::floorOnly, QT_TR_NOOP("Floor only"),
         QT_TR_NOOP("Whether it must stand on the floor."),
         {.prompt = QT_TR_NOOP("Must stand on the floor")}},
        {"stop", &ItemType::stop, QT_TR_NOOP("Stop"),
         QT_TR_NOOP("Stop 1 is unloaded first. Cargo for a later stop never blocks it."),
         {.flaw = Stop, .noun = QT_TR_NOOP("The stop"), .prompt = QT_TR_NOOP("Unload at stop"),
          .unset = QT_TR_NOOP("Any")}},
        {"priority", &ItemType::priority, QT_TR_NOOP("Priority"),
         QT_TR_NOOP("When not everything fits, higher numbers are loaded first.")},
        {"color", &ItemType::color, QT_TR_NOOP("Colour"),
         QT_TR_NOOP("Its colour in pictures, such as #1f77b4 or orange. Empty is automatic."),
         {.cosmetic = true}},
        {"group", &ItemType::group, QT_TR_NOOP("Group"),
         QT_TR_NOOP("An order, a kit or a customer. The load rules can keep each group together.")},
        {"class", &ItemType::cargoClass, QT_TR_NOOP("Class"),
         QT_TR_NOOP("Such as food or flammable. The load rules can keep classes apart, and limit them.")},
        {"shape", &ItemType::form, QT_TR_NOOP("Shape"),
         QT_TR_NOOP("A box, or a drum. A drum stands upright, and its length and width are its diameter."),
         {.flaw = Form, .noun = QT_TR_NOOP("A drum")}},
        {"carries", &ItemType::carries, QT_TR_NOOP("Carries"),
         QT_TR_NOOP("Whether any cargo may rest on it, or only pieces of the same row.")},
        {"max_tiers", &ItemType::maxTiers, QT_TR_NOOP("Most tiers"),
         QT_TR_NOOP("The most pieces of this row in one stack."),
         {.flaw = Tiers, .noun = QT_TR_NOOP("The number of tiers"), .unset = QT_TR_NOOP("Any")}}};
    return table;
}

std::span<const Field<BinType>> Fields::ofBin() {
    using enum Flaw::Field;
    constexpr auto side =
        QT_TR_NOOP("The room for cargo. For a pallet: the deck, and the height of the load.");
    constexpr auto door =
        QT_TR_NOOP("Every box must pass the opening, and is loaded from the front wall toward it.");
    constexpr auto deck = QT_TR_NOOP("Cargo may reach past each edge of the deck by the overhang.");
    constexpr FieldTraits opening{
        .flaw = Door, .noun = QT_TR_NOOP("Each side of the door"), .required = true, .setting = "door=WxH"};
    const auto axle = [](const char* key, auto which, auto figure, const char* title) -> Field<BinType> {
        return {key, {&BinType::axles, which, figure}, title,
                QT_TR_NOOP("Positions count from the front wall. A limit includes the empty vehicle."),
                {.flaw = Axles, .noun = QT_TR_NOOP("An axle's position or load"), .required = true}};
    };
    const auto pulling = [](const char* key, auto which, auto figure, const char* title) -> Field<BinType> {
        return {key, {&BinType::axles, &Axles::tractor, which, figure}, title,
                QT_TR_NOOP("Its axles share the kingpin's load. A position ahead of the trailer's front wall "
                           "is negative. The loads when empty are those of the tractor alone."),
                {.flaw = Tractor, .noun = QT_TR_NOOP("The position or load of a tractor's axle"),
                 .required = true}};
    };
    static const Field<BinType> table[] = {
        {"name", &BinType::name, QT_TR_NOOP("Name"), QT_TR_NOOP("What it is called in the plan."),
         {.required = true, .cosmetic = true, .setting = "name=TEXT"}},
        {"length", {&BinType::size, &Size::length}, QT_TR_NOOP("Length"), side, {Length}},
        {"width", {&BinType::size, &Size::width}, QT_TR_NOOP("Width"), side, {Width}},
        {"height", {&BinType::size, &Size::height}, QT_TR_NOOP("Height"), side, {Height}},
        {"payload", &BinType::payload, QT_TR_NOOP("Payload"),
         QT_TR_NOOP("The most that its cargo may weigh."),
         {.flaw = Payload, .noun = QT_TR_NOOP("The payload"), .setting = "max-weight=KG",
          .unset = QT_TR_NOOP("No limit"), .parse = parsePayload}},
        {"tare", &BinType::tare, QT_TR_NOOP("Tare"),
         QT_TR_NOOP("What it weighs empty. It counts in the gross weight, not against its own payload."),
         {.flaw = Tare, .noun = QT_TR_NOOP("The tare"), .setting = "tare=KG"}},
        {"cost", &BinType::cost, QT_TR_NOOP("Cost of one"),
         QT_TR_NOOP("With several kinds of equipment, the cheapest mix is chosen. "
                    "An empty cost counts as 1."),
         {.flaw = Cost, .noun = QT_TR_NOOP("The cost"), .setting = "cost=C", .unset = QT_TR_NOOP("Not set")}},
        {"count", &BinType::count, QT_TR_NOOP("Available"), QT_TR_NOOP("How many of these there are."),
         {.flaw = Count, .noun = QT_TR_NOOP("The number available"), .setting = "count=N",
          .unset = QT_TR_NOOP("Unlimited")}},
        {"side_loading", &BinType::sideLoading, QT_TR_NOOP("Side loading"),
         QT_TR_NOOP("As a curtain-sider is. The loading order and the stops are judged from the right side, "
                    "as seen from the rear."),
         {.setting = "side-loading=yes", .prompt = QT_TR_NOOP("It is loaded from the &side")}},
        {"door.width", {&BinType::door, &Door::width}, QT_TR_NOOP("Door width"), door, opening},
        {"door.height", {&BinType::door, &Door::height}, QT_TR_NOOP("Door height"), door, opening},
        {"deck.height", {&BinType::deck, &Deck::height}, QT_TR_NOOP("Deck height"), deck,
         {.flaw = Deck, .noun = QT_TR_NOOP("The deck's height or overhang"), .required = true,
          .setting = "deck=HEIGHT"}},
        {"deck.overhang", {&BinType::deck, &Deck::overhang}, QT_TR_NOOP("Overhang allowed"), deck,
         {.flaw = Deck, .required = true, .setting = "overhang=LENGTH"}},
        axle("axles.front.position", &Axles::front, &Axle::position, QT_TR_NOOP("Kingpin or front axle at")),
        axle("axles.front.limit", &Axles::front, &Axle::limit, QT_TR_NOOP("Its limit")),
        axle("axles.front.empty", &Axles::front, &Axle::empty, QT_TR_NOOP("Its load when empty")),
        axle("axles.rear.position", &Axles::rear, &Axle::position, QT_TR_NOOP("Rear axles at")),
        axle("axles.rear.limit", &Axles::rear, &Axle::limit, QT_TR_NOOP("Its limit")),
        axle("axles.rear.empty", &Axles::rear, &Axle::empty, QT_TR_NOOP("Its load when empty")),
        pulling("axles.tractor.steering.position", &Tractor::steering, &Axle::position,
                QT_TR_NOOP("Steering axle at")),
        pulling("axles.tractor.steering.limit", &Tractor::steering, &Axle::limit, QT_TR_NOOP("Its limit")),
        pulling("axles.tractor.steering.empty", &Tractor::steering, &Axle::empty,
                QT_TR_NOOP("Its load with no trailer")),
        pulling("axles.tractor.drive.position", &Tractor::drive, &Axle::position,
                QT_TR_NOOP("Drive axle at")),
        pulling("axles.tractor.drive.limit", &Tractor::drive, &Axle::limit, QT_TR_NOOP("Its limit")),
        pulling("axles.tractor.drive.empty", &Tractor::drive, &Axle::empty,
                QT_TR_NOOP("Its load with no trailer")),
        {"axles.tractor.least_on_drive", {&BinType::axles, &Axles::tractor, &Tractor::leastOnDrive},
         QT_TR_NOOP("Its least share"),
         QT_TR_NOOP("What the drive axle must carry of the weight of tractor, trailer and cargo, "
                    "for grip. 0 asks for none."),
         {.flaw = DriveShare, .noun = QT_TR_NOOP("The drive axle's least share"), .required = true}},
        {"obstacles", &BinType::obstacles, QT_TR_NOOP("Obstacles"),
         QT_TR_NOOP("Fixed parts in the cargo space. Nothing rests on one unless it bears."),
         {.flaw = Obstacles, .noun = QT_TR_NOOP("Each side of an obstacle"),
          .setting = "obstacle=X:Y:Z:LxWxH[:bearing]"}}};
    return table;
}

std::span<const Field<Rules>> Fields::ofRules() {
    using enum Flaw::Field;
    static const Field<Rules> table[] = {
        {"support", &Rules::support, "", "",
         {.flaw = Support, .noun = QT_TR_NOOP("The support"), .required = true}},
        {"clearance", &Rules::clearance, "", "",
         {.flaw = Clearance, .noun = QT_TR_NOOP("The gap between boxes"), .required = true}},
        {"max_bins", &Rules::maxBins, "", "", {MaxBins, QT_TR_NOOP("The limit on loads")}},
        {"aim", &Rules::aim, "", "", {.cosmetic = true}},
        {"axle_limits", &Rules::axleLimits},
        {"pattern", &Rules::pattern},
        {"freight", &Rules::freight, "", "", {.cosmetic = true}},
        {"together", &Rules::together},
        {"apart", &Rules::apart, "", "", {Apart, QT_TR_NOOP("A class to keep apart")}},
        {"limits", &Rules::limits, "", "", {Limits, QT_TR_NOOP("The limit of a class")}}};
    return table;
}
// clang-format on

const Field<ItemType>& itemField(ListField field) {
    if (static_cast<int>(field) >= itemFieldCount)
        throw std::invalid_argument("not a field of an item");
    return Fields::ofItem()[static_cast<int>(field)];
}

std::vector<ListField> labelFieldsOf(const ProblemSpec& spec) {
    std::vector<ListField> fields;
    if (std::ranges::any_of(spec.items, &ItemType::isDrum))
        fields.push_back(ListField::Shape);
    if (spec.rules.together)
        fields.push_back(ListField::Group);
    if (!spec.rules.apart.empty() || !spec.rules.limits.empty())
        fields.push_back(ListField::Class);
    return fields;
}

ListField fieldOf(const Flaw& flaw) {
    for (int index = 0; index < itemFieldCount; ++index)
        if (Fields::ofItem()[index].traits.flaw == flaw.field)
            return static_cast<ListField>(index);
    return ListField::Name;
}

QString idOf(ListField field) {
    const int other = static_cast<int>(field) - itemFieldCount;
    return QString::fromLatin1(other < 0 ? itemField(field).key : otherColumns[other].first);
}

std::optional<ListField> listFieldFromId(QStringView id) {
    for (int field = 0; field < listFieldCount; ++field)
        if (id == idOf(static_cast<ListField>(field)))
            return static_cast<ListField>(field);
    return std::nullopt;
}

QString titleOf(ListField field) {
    const int other = static_cast<int>(field) - itemFieldCount;
    return other < 0 ? Fields::tr(itemField(field).title) : Io::tr(otherColumns[other].second);
}

std::optional<QString> setField(ItemType& item, ListField field, QStringView text, const CellStyle& style) {
    const Field<ItemType>& row = itemField(field);
    // "None" is a rotation, and "n/a" may be a name.
    const bool blank = row.holds<Orientations>() ? text.trimmed().isEmpty() : saysNothing(text);
    if (!blank || row.isSide() || row.holds<std::string>())
        return row.read(item, text, style);
    row.member.set(item, {});
    return std::nullopt;
}

QString fieldText(const ItemType& item, ListField field, const CellStyle& style) {
    return cellText(itemField(field).member.get(item), {style.unit, style.mark});
}

} // namespace estiva
