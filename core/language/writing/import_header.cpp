#include "core/language/writing/import_header.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/exactness.h"
#include "core/language/annotation_text.h"

namespace mortise::writing {
namespace {

QStringList unmanagedLines(const Schema &live) {
    QStringList lines;
    for (const UnmanagedObject &object : live.unmanaged) {
        const QString name = object.kind + u' ' + writtenName(object.name);
        lines << (object.table.name.isEmpty() ? name : Tr::tr("%1 on %2").arg(name, writtenName(object.table)));
    }
    lines.sort();
    lines.removeDuplicates();
    return lines;
}

QStringList invalidIndexLines(const Schema &live) {
    QStringList lines;
    for (const Table &table : live.tables) {
        for (const Index &index : table.indexes) {
            if (isHalfBuilt(table, index))
                lines << Tr::tr("%1 on %2").arg(writtenName(index.name), writtenName(table.name));
        }
    }
    return lines;
}

/// The tables, enums and objects of a schema, by their nodes.
QHash<ObjectKey, ObjectKey> wholesOf(const Schema &schema) {
    QHash<ObjectKey, ObjectKey> keys;
    const auto add = [&](const ObjectKey &key) { keys.insert(nodeOf(key), key); };
    for (const Table &table : schema.tables + schema.heirs)
        add({ObjectKind::Table, table.name});
    for (const Enum &type : schema.enums)
        add({ObjectKind::Enum, type.name});
    for (const SchemaObject &object : schema.objects)
        add(object.key);
    return keys;
}

QStringList outsideNeedLines(const Schema &part, const Schema &live) {
    const QHash<ObjectKey, ObjectKey> inside = wholesOf(part);
    const QHash<ObjectKey, ObjectKey> all = wholesOf(live);
    if (inside.size() == all.size())
        return {};
    const DependencyGraph graph(part);
    const QList<ObjectKey> users = inside.keys();
    QStringList lines;
    for (const ObjectKey &needed : graph.allNeedsOf(users + graph.allUsersOf(users).values())) {
        if (all.contains(needed) && !inside.contains(needed) && needed.kind != ObjectKind::Namespace)
            lines << all.value(needed).describe();
    }
    lines.sort();
    return lines;
}

QStringList headerSection(const QString &title, const QStringList &items) {
    if (items.isEmpty())
        return {};
    QStringList lines{QString(), title};
    for (const QString &item : items)
        lines << u"  "_s + item;
    return lines;
}

} // namespace

QString importHeader(const Schema &part, const Schema &live, const QString &source, bool leavesOutObjects) {
    QStringList lines{Tr::tr("Imported by Mortise from %1.").arg(source)};
    lines << headerSection(
        Tr::tr("The database also holds these. This file does not declare them, and every plan leaves them alone:"),
        unmanagedLines(part));
    if (leavesOutObjects)
        lines << QString() << Tr::tr("'mortise import --all' also declares views, functions, grants and the like.");
    lines << headerSection(Tr::tr("These lie in other namespaces, and must exist before this file can be applied:"),
                           outsideNeedLines(part, live))
          << headerSection(Tr::tr("A build of these indexes failed, so they are left out, and --prune drops them:"),
                           invalidIndexLines(part));
    QString text;
    for (const QString &line : std::as_const(lines)) {
        QString comment = u"// "_s + line;
        std::ranges::replace_if(
            comment, [](QChar c) { return c.isSpace() || c.category() == QChar::Other_Control; }, u' ');
        text += comment.trimmed() + u'\n';
    }
    return text;
}

} // namespace mortise::writing
