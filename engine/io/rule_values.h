#pragma once

#include "engine/io/cells.h"
#include "engine/model/problem.h"

// The values of rules and equipment that are no plain numbers, to and from text.
namespace estiva {

/// For files and scripts, never translated: "steady", "keep".
QString idOf(Aim aim);
QString idOf(AxleLimits limits);
QString idOf(Pattern pattern);
QString idOf(Freight freight);
QString idOf(Form form);
QString idOf(Carries carries);
/// In the order of the enumeration.
QStringList aimIds();
QStringList axleLimitsIds();
QStringList patternIds();
QStringList freightIds();

Parsed<Aim> parseAimCell(QStringView text);
Parsed<AxleLimits> parseAxleLimitsCell(QStringView text);
Parsed<Pattern> parsePatternCell(QStringView text);
Parsed<Freight> parseFreightCell(QStringView text);
Parsed<Form> parseFormCell(QStringView text);
Parsed<Carries> parseCarriesCell(QStringView text);

/// Each as "X:Y:Z:LxWxH", with ":bearing" after one that bears, and ";" between them.
Parsed<std::vector<Obstacle>> parseObstacles(QStringView text, const CellStyle& style);
QString obstaclesText(const std::vector<Obstacle>& obstacles, const CellStyle& style);
/// A line for each pair, with a tab between its classes.
Parsed<std::vector<ClassPair>> parseClassPairs(QStringView text);
QString classPairsText(const std::vector<ClassPair>& pairs);
/// A line for each limit: "CLASS=N", or "CLASS=WEIGHT" with its unit.
Parsed<std::vector<ClassLimit>> parseClassLimits(QStringView text, const CellStyle& style);
QString classLimitsText(const std::vector<ClassLimit>& limits, const CellStyle& style);

/// "25", "25%" or "12,5 %".
Parsed<Share> parseShareCell(QStringView text);

} // namespace estiva
