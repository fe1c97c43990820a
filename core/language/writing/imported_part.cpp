#include "core/language/writing/imported_part.h"

#include "core/diff/heirs.h"
#include "core/diff/object_diff.h"

namespace mortise::writing {
namespace {

void keepNamespaces(Schema &live, const QStringList &namespaces) {
    const auto isOutside = [&](const QString &name) {
        return !namespaces.contains(name.isEmpty() ? live.defaultNamespace : name);
    };
    const auto liesOutside = [&](const auto &each) { return isOutside(each.name.schema); };
    live.tables.removeIf(liesOutside);
    live.heirs.removeIf(liesOutside);
    live.enums.removeIf(liesOutside);
    live.objects.removeIf([&](const SchemaObject &object) { return isOutside(namespaceOf(object, live)); });
    live.dependencies.removeIf([&](const Dependency &each) { return liesOutside(each.user); });
    live.unmanaged.removeIf([&](const UnmanagedObject &object) {
        return isOutside(object.table.name.isEmpty() ? object.name.schema : object.table.schema);
    });
}

void declareHeirs(Schema &live) {
    takeHeirs(live, {.managed = {ObjectKind::Inheritance}});
    std::ranges::stable_sort(live.tables, {}, [](const Table &table) -> const QString & { return table.name.name; });
}

} // namespace

Schema importedPart(Schema live, const ImportOptions &options) {
    if (!options.namespaces.isEmpty())
        keepNamespaces(live, options.namespaces);
    live.unmanaged.removeIf([&](const UnmanagedObject &object) {
        return live.hasObjectsRead && object.objectKind && factsOf(*object.objectKind).isSetting;
    });
    if (options.all) {
        declareHeirs(live);
        live.unmanaged.removeIf([](const UnmanagedObject &object) {
            return object.objectKind && object.objectKind != ObjectKind::Inheritance;
        });
    }
    return live;
}

} // namespace mortise::writing
