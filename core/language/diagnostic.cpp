#include "core/language/diagnostic.h"

#include "core/base/tr.h"

namespace mortise {

QString Diagnostic::toString() const {
    const QString text = severity == Severity::Warning ? Tr::tr("warning: %1").arg(message) : message;
    if (!range.isValid())
        return range.file.isEmpty() ? text : u"%1: %2"_s.arg(range.file, text);
    return u"%1:%2:%3: %4"_s.arg(range.file, QString::number(range.line), QString::number(range.column), text);
}

} // namespace mortise
