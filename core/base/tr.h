#pragma once

#include <QCoreApplication>

namespace mortise {

using namespace Qt::StringLiterals;

/// The translation context of text that belongs to no QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(mortise::Tr)
};

/// `one` or `many`, with %1 replaced by the count in groups of digits.
QString counted(qint64 count, const QString &one, const QString &many);

} // namespace mortise
