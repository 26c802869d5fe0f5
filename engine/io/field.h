#pragma once

#include "engine/io/cells.h"
#include "engine/model/problem.h"

#include <functional>
#include <variant>

namespace estiva {

/// The value of any field; `std::monostate` where it is not set. Values of one field compare and sort.
using FieldValue = std::variant<std::monostate, std::string, bool, int, Length, Weight, Cost, Share, Stop,
                                Priority, Orientations, Rgb, Aim, AxleLimits, Pattern, Freight, Form, Carries,
                                std::vector<Obstacle>, std::vector<ClassPair>, std::vector<ClassLimit>>;

/// Reads a value of the same type as `type`.
Parsed<FieldValue> parseCell(const FieldValue& type, QStringView text, const CellStyle& style);
/// The untranslated text that `parseCell` reads back exactly; empty for a value that is not set.
QString cellText(const FieldValue& value, const CellStyle& style);

/// Where an `Owner` keeps a field: a path of members, any of which may be optional.
template <class Owner>
class Member {
    template <class Part, class... Path>
    static FieldValue found(const Part& part, Path... path) {
        if constexpr (requires { part.has_value(); })
            return part ? found(*part, path...) : FieldValue();
        else if constexpr (sizeof...(path) > 0)
            return [&](auto next, auto... rest) { return found(part.*next, rest...); }(path...);
        else
            return part;
    }
    template <class Part, class... Path>
    static auto& made(Part& part, Path... path) {
        if constexpr (requires { part.has_value(); })
            return made(part ? *part : part.emplace(), path...);
        else if constexpr (sizeof...(path) > 0)
            return *[&](auto next, auto... rest) { return &made(part.*next, rest...); }(path...);
        else
            return part;
    }

public:
    template <class Part, class... Path>
    Member(Part Owner::*first, Path... path) {
        using Value = std::remove_reference_t<decltype(made(std::declval<Part&>(), path...))>;
        type = Value();
        get = [=](const Owner& owner) { return found(owner.*first, path...); };
        set = [=](Owner& owner, const FieldValue& value) {
            if (std::holds_alternative<std::monostate>(value))
                owner.*first = Owner().*first;
            else
                made(owner.*first, path...) = std::get<Value>(value);
        };
    }

    FieldValue type; ///< some value of the field's type
    std::function<FieldValue(const Owner&)> get;
    /// Makes the optional parts on the way. With no value, the path's first member gets its default.
    std::function<void(Owner&, const FieldValue&)> set;
};

struct FieldTraits {
    Flaw::Field flaw = Flaw::Field::List; ///< under which `findFlaws` reports it, if it does
    const char* noun = "";                ///< in a sentence on that flaw; its first row gives it
    bool required = false;                ///< in a project; other fields are saved unless at their default
    bool cosmetic = false;                ///< changing it leaves a plan valid, and its proof true
    const char* setting = "";             ///< in a `--bin` SPEC; fields that share one take its sides in turn
    const char* prompt = "";              ///< beside its control in a form, if the title will not do
    const char* unset = "";               ///< what its control shows while it is not set
    decltype(&parseCell) parse = parseCell;
};

/// One row of a table in `Fields`. Its type and its default are those of the member.
template <class Owner>
struct Field {
    const char* key; ///< in files; "door.width" is the member "width" of "door"
    Member<Owner> member;
    const char* title = "";
    const char* help = "";
    FieldTraits traits;

    template <class Value>
    bool holds() const {
        return std::holds_alternative<Value>(member.type);
    }
    bool isSide() const { return traits.flaw >= Flaw::Field::Length && traits.flaw <= Flaw::Field::Height; }
    bool isDefault(const Owner& owner) const { return member.get(owner) == member.get({}); }
    /// On failure it returns the reason and leaves the owner alone.
    std::optional<QString> read(Owner& owner, QStringView text, const CellStyle& style) const {
        const Parsed<FieldValue> parsed = traits.parse(member.type, text, style);
        if (parsed.value)
            member.set(owner, *parsed.value);
        return parsed.value ? std::nullopt : std::optional(parsed.error);
    }
};

} // namespace estiva
