#include "core/language/edit/edits.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/edit/lookup.h"

#include <QHash>

namespace mortise::edit {
namespace {

/// A model can cease to be a table, or a field a column, through a change to something else: the loss of the last
/// annotation, or a name or a type that Atomo passes over. It goes by counts, since an edit may rename.
void requireNothingUnstored(const Source &source, const Edits &edits, const Schema &after) {
    const auto stays = [&](const Origin &origin) {
        return !isInText(source, origin) || std::ranges::none_of(edits, [&](const TextEdit &edit) {
            return edit.text.isEmpty() && edit.begin <= origin.range.begin && origin.range.end <= edit.end;
        });
    };
    QHash<QString, const Table *> models;
    QHash<QualifiedName, const Table *> tables;
    for (const Table &table : after.tables) {
        models.insert(table.model, &table);
        tables.insert(table.name, &table);
    }
    const QList<Table> &before = source.read.schema->tables;
    const bool losesTable = std::ranges::count_if(before, stays, &Table::origin) > after.tables.size();
    const auto hasField = [](const Column &column) { return !column.field.isEmpty(); };
    for (const Table &table : before) {
        const Table *now = tables.value(table.name, models.value(table.model));
        if (!now && losesTable && stays(table.origin))
            throw Error(Tr::tr("After this change, %1 would no longer be a table.").arg(table.model),
                        Tr::tr("If that is meant, make the change in the editor."));
        const auto kept = std::ranges::count_if(
            table.columns, [&](const Column &column) { return hasField(column) && stays(column.origin); });
        if (now && kept > std::ranges::count_if(now->columns, hasField))
            throw Error(Tr::tr("After this change, a field of %1 would no longer have a column.").arg(table.model),
                        Tr::tr("If that is meant, make the change in the editor."));
    }
}

void requireSameObjects(const Schema &before, const Schema &after) {
    if (before.managed != after.managed || before.managedNamespaces != after.managedNamespaces ||
        before.sqlBlocks.size() != after.sqlBlocks.size())
        throw Error(Tr::tr("This change would take an @@sql, @@include, @@manage or @@namespaces with it."),
                    Tr::tr("If that is meant, make the change in the editor."));
}

} // namespace

Edits inOrder(Edits edits) {
    std::ranges::stable_sort(edits, {}, [](const TextEdit &edit) { return std::pair(edit.begin, edit.end); });
    return edits;
}

QString applied(QString text, const Edits &edits) {
    const Edits ordered = inOrder(edits);
    for (auto edit = ordered.crbegin(); edit != ordered.crend(); ++edit)
        text.replace(edit->begin, edit->end - edit->begin, edit->text);
    return text;
}

ReadResult checked(const Source &source, const Edits &edits) {
    ReadResult result = readSchema(applied(source.text, edits), source.read.files.value(0), source.options);
    const auto error = std::ranges::find(result.diagnostics, Diagnostic::Severity::Error, &Diagnostic::severity);
    if (error != result.diagnostics.end())
        throw Error(error->message, Tr::tr("The schema was left as it is."));
    if (source.read.schema && result.schema) {
        requireNothingUnstored(source, edits, *result.schema);
        requireSameObjects(*source.read.schema, *result.schema);
    }
    return result;
}

TextEdit difference(const QString &from, const QString &to) {
    qsizetype head = std::ranges::mismatch(from, to).in1 - from.begin();
    const qsizetype rest = std::min(from.size(), to.size()) - head;
    qsizetype tail = std::mismatch(from.rbegin(), from.rbegin() + rest, to.rbegin()).first - from.rbegin();
    // Neither end may part a surrogate pair.
    head -= head > 0 && from[head - 1].isHighSurrogate() ? 1 : 0;
    tail -= tail > 0 && from[from.size() - tail].isLowSurrogate() ? 1 : 0;
    return {int(head), int(from.size() - tail), to.sliced(head, to.size() - tail - head)};
}

} // namespace mortise::edit
