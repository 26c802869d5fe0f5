#pragma once

namespace estiva {

class Workbench;

/// Adds the commands that put a plan on paper or in a picture: "export.picture", "export.copyPicture",
/// "export.pdf" and "file.print".
void installPrinting(Workbench& workbench);

} // namespace estiva
