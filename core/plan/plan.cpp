#include "core/plan/plan.h"

#include "core/diff/meaning.h"

#include <QCryptographicHash>

#include <algorithm>

namespace mortise {
namespace {

QByteArray digestOfLines(QStringList lines) {
    lines.sort();
    return QCryptographicHash::hash(lines.join(u'\n').toUtf8(), QCryptographicHash::Sha256).toHex();
}

QString tableLine(const Table &table) {
    const auto flag = [](auto value) { return QString::number(static_cast<int>(value)); };
    QStringList lines;
    for (const Column &column : table.columns)
        lines << QStringList{column.name,      column.type.sql,       column.defaultValue.sql, column.generated.sql,
                             column.collation, flag(column.nullable), flag(column.identity)}
                     .join(u'\t');
    for (const Index &index : table.indexes)
        lines << index.name + u'\t' + meaningOf(index) + flag(index.valid);
    for (const Constraint &constraint : table.constraints)
        lines << constraint.name + u'\t' + meaningOf(constraint) + flag(constraint.validated);
    lines.sort();
    return table.name.toString() + u'\n' + lines.join(u'\n');
}

} // namespace

bool Plan::destroysData() const {
    return std::ranges::any_of(steps, [](const Step &step) { return step.hazards.contains(Hazard::DestroysData); });
}

bool Plan::needsConfirmDestroy() const {
    return destroysData() || std::ranges::any_of(diff.changes, isDrop) ||
           std::ranges::any_of(diff.objectChanges, dropsObject);
}

bool Plan::isPopulated(const QualifiedName &table) const {
    return !emptyTables.contains(table) && renamed.table(table) != nullptr;
}

const Table *Plan::liveTable(const QualifiedName &table) const {
    const Table *found = renamed.table(table);
    return found ? &live.tables[found - renamed.tables.constData()] : nullptr;
}

QString fingerprintOf(const Schema &live) {
    QStringList lines;
    for (const Table &table : live.tables)
        lines << tableLine(table);
    for (const Enum &type : live.enums)
        lines << type.name.toString() + u'\t' + type.labels().join(u'\t');
    return QString::fromLatin1(digestOfLines(lines));
}

QString objectFingerprintOf(const Schema &live) {
    QStringList lines;
    for (const SchemaObject &object : live.objects)
        lines << object.text();
    return QString::fromLatin1(digestOfLines(lines));
}

} // namespace mortise
