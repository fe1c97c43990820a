#pragma once

#include "core/language/writer.h"

namespace mortise::writing {

/// What an import is about: the chosen namespaces of a live schema. Its `unmanaged` is what the file will not declare.
Schema importedPart(Schema live, const ImportOptions &options);

} // namespace mortise::writing
