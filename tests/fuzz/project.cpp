// Projects, lists of equipment and plan CSV files.
#include "engine/io/plan_import.h"
#include "engine/io/wording.h"
#include "engine/model/presets.h"
#include "tests/fuzz/fuzzing.h"

using namespace estiva;

namespace {

void readAsProject(const QByteArray& bytes) {
    std::vector<Notice> notices;
    const Project project = readProject(bytes, {}, notices);
    const QByteArray saved = projectJson(project);
    try {
        fuzzing::require(projectJson(readProject(saved, {}, notices)) == saved);
    } catch (const InputError&) {
        fuzzing::require(false);
    }
    if (project.plan)
        planJson(project.plan->problem, project.plan->solution);
}

void readAsPlan(const QByteArray& bytes) {
    const Size size{millimetres(400), millimetres(300), millimetres(200)};
    static const Problem problem({{{"a", size, 3, kilograms(2)},
                                   {.name = "a", .size = size, .weight = kilograms(2), .stackable = false},
                                   {"b", size, 2}},
                                  presets()});
    planWarnings(problem, readPlanCsv(bytes, {}, problem));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes = fuzzing::bytesOf(data, size);
    try {
        if (bytes.contains("estiva-equipment"))
            readEquipment(bytes, {});
        else if (bytes.startsWith('{'))
            readAsProject(bytes);
        else
            readAsPlan(bytes);
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
