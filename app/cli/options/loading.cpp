#include "app/cli/options/loading.h"

#include "app/cli/options/equipment_options.h"
#include "app/cli/options/weight_unit.h"
#include "app/cli/output/summary.h"
#include "app/cli/output/words.h"
#include "engine/check/checker.h"
#include "engine/io/files.h"
#include "engine/io/plan_import.h"
#include "engine/io/wording.h"

namespace estiva::cli {
namespace {

QStringList unitChoices() {
    return {"mm", "cm", "m", "in", "ft"};
}

QStringList rotationChoices() {
    return {"fixed", "upright", "any"};
}

void refuseFlaws(const std::vector<Flaw>& flaws, const ProblemSpec& spec, const QString& file) {
    std::vector<Notice> errors;
    errors.reserve(flaws.size());
    for (const Flaw& flaw : flaws)
        errors.push_back({.place = {file}, .text = describe(flaw, spec)});
    if (!errors.empty())
        throw InputError(std::move(errors));
}

void setAsideTheRest(const Problem& problem, Plan& plan) {
    std::vector<int> missing;
    for (const ItemType& item : problem.items())
        missing.push_back(item.quantity);
    for (const PackedBin& bin : plan.bins)
        for (const Placement& placement : bin.placements)
            --missing[indexOf(placement.item)];
    for (const LeftOut& left : plan.leftOut)
        missing[indexOf(left.item)] -= left.quantity;
    for (int row = 0; row < std::ssize(missing); ++row)
        if (missing[row] > 0)
            plan.leftOut.push_back({ItemId{row}, missing[row], LeftOutReason::SetAside});
}

} // namespace

OptionGroup readingOptions() {
    return {
        Words::tr("Reading"),
        {{"unit", unitChoices().join(u'|'),
          Words::tr("The unit of lengths that name none, and of the output.")},
         weightUnitOption(),
         {"rotation", rotationChoices().join(u'|'), Words::tr("For items that name none. Default: upright.")},
         {"sheet", "NAME|N", Words::tr("The sheet of a workbook. Default: the one that holds a list.")},
         {"map", "FIELD=HEADING",
          Words::tr("Say which column holds a field, as in --map quantity=Cartons. Also sizes_in=cm, "
                    "weights_in=lb, "
                    "decimal=comma, heading_row=3 and skip_rows=7,9-12. May be repeated.")},
         {"problem", "K", Words::tr("The problem of an OR-Library file, from 1.")},
         {"by", "HEADING", Words::tr("The column that tells the orders of a file apart.")},
         {"order", "NAME", Words::tr("Take this order alone from a file of many.")}}};
}

std::vector<OptionGroup> problemOptions() {
    return {equipmentOptions(), ruleOptions(), readingOptions()};
}

ReadOptions readOptionsFrom(const Arguments& arguments) {
    ReadOptions options;
    if (const auto unit = arguments.choice("unit", unitChoices()))
        options.unit = *lengthUnitFromSymbol(unitChoices()[*unit].toStdString());
    if (const auto rotation = arguments.choice("rotation", rotationChoices()))
        options.rotation = parseRotationCell(rotationChoices()[*rotation]).value;
    options.sheet = arguments.text("sheet").value_or(QString());
    if (const auto problem = arguments.integer("problem", 1, limits::pieces))
        options.problem = static_cast<int>(*problem);
    for (const QString& assignment : arguments.all("map"))
        options.map.add(assignment);
    if (const auto heading = arguments.text("by"))
        options.map.columns[ListField::Order] = *heading;
    return options;
}

Input readWithNotices(const QString& file, const ReadOptions& options, const Arguments& arguments,
                      Console& console) {
    const Watch watch{console.interrupt(),
                      [&](double done) { console.progress(done, Words::tr("Reading")); }};
    Input input = openInput(file, options, watch);
    printNotices(input.notices, console);
    if (input.bareWeights &&
        weightUnitFrom(arguments).value_or(input.project.spec.weightUnit) == WeightUnit::Pound)
        console.warn(Words::tr("note: the list's weights name no unit, and are read as kg. If they are "
                               "pounds, add --map weights_in=lb"));
    if (const auto name = arguments.text("order")) {
        std::erase_if(input.orders, [&](const Order& order) { return order.name != *name; });
        if (input.orders.empty())
            throw UsageError("order", *name,
                             input.kind == InputKind::Orders
                                 ? Words::tr("the file has no such order")
                                 : Words::tr("name the orders' column too, with --by HEADING"));
    }
    return input;
}

Input loadInput(const QString& file, const ReadOptions& options, const Arguments& arguments,
                Console& console) {
    Input input = readWithNotices(file, options, arguments, console);
    if (input.orders.size() > 1)
        throw UsageError(
            Words::tr("%1 holds %L2 orders. Pack them all with batch, or take one with --order NAME.")
                .arg(file)
                .arg(input.orders.size()));
    if (!input.orders.empty() && !input.orders[0].fault.isEmpty())
        throw InputError({}, input.orders[0].fault);
    if (!input.orders.empty())
        input.project = std::move(input.orders[0].project);
    applyEquipmentAndRules(input.project.spec, file, arguments, console);
    for (const QString& sentence : idleRules(input.project.spec))
        console.warn(Words::tr("warning: %1").arg(sentence));
    return input;
}

Input loadInput(const Arguments& arguments, Console& console) {
    return loadInput(arguments.operands().front(), readOptionsFrom(arguments), arguments, console);
}

void requireSoundList(const Project& project, const QString& file) {
    if (!project.typed.empty()) {
        const TypedCell& cell = project.typed.front();
        throw InputError({.file = file, .row = cell.row + 1},
                         Words::tr("“%1” is no value for %2").arg(cell.text, idOf(cell.field)));
    }
    std::vector<Flaw> flaws = findFlaws(project.spec);
    std::erase_if(flaws, [](const Flaw& flaw) { return flaw.subject != Flaw::Subject::Item; });
    refuseFlaws(flaws, project.spec, file);
}

Problem problemOf(const Project& project, const QString& file) {
    requireSoundList(project, file);
    if (project.spec.bins.empty())
        throw UsageError(
            Words::tr("%1 names no bin. Give one, as in --bin 40hc or --bin 1200x800x1600.").arg(file));
    refuseFlaws(findFlaws(project.spec), project.spec, file);
    return Problem(project.spec);
}

SavedPlan loadPlan(const Project& project, const Arguments& arguments) {
    const QStringList files = arguments.operands();
    SavedPlan saved{problemOf(project, files[0]), {}};
    Plan& plan = saved.solution.plan;
    if (files.size() > 1) {
        plan = readPlanCsv(readFile(files[1]), files[1], saved.problem, arguments.text("order"));
        plan.leftOut = explainedOmissions(saved.problem, plan);
        saved.solution.edited = true;
    } else if (!project.plan) {
        throw UsageError(Words::tr("%1 holds no plan. Name a plan CSV after it.").arg(files[0]));
    } else if (project.plan->problem.items() != project.spec.items) {
        throw InputError({files[0]},
                         Words::tr("The list has changed since the plan was made. Pack it again."));
    } else if (project.plan->problem.bins().size() > project.spec.bins.size()) {
        throw InputError({files[0]}, Words::tr("The plan was made for more bin types. Pack it again."));
    } else {
        saved.solution = project.plan->solution;
        // What was proved of the plan holds for its own bins and rules only.
        if (project.plan->problem.bins() != project.spec.bins ||
            project.plan->problem.rules() != project.spec.rules ||
            project.plan->problem.pallet() != project.spec.pallet)
            saved.solution = {.plan = project.plan->solution.plan,
                              .algorithm = saved.solution.algorithm,
                              .edited = saved.solution.edited};
    }
    if (files.size() > 1 && arguments.has(partialOption().name))
        setAsideTheRest(saved.problem, plan);
    return saved;
}

Option partialOption() {
    return {"partial",
            {},
            Words::tr("Accept a plan CSV that omits pieces although another bin could take them.")};
}

} // namespace estiva::cli
