#include "core/language/edit/lookup.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"

#include <QFileInfo>

namespace mortise::edit {

const Schema &schemaOf(const Source &source) {
    if (!source.read.schema)
        throw Error(Tr::tr("The schema has errors, so it cannot be changed from here."),
                    Tr::tr("Mend them in the editor first."));
    return *source.read.schema;
}

const Table &tableOf(const Source &source, const QualifiedName &name) {
    const Table *table = schemaOf(source).table(name);
    if (!table)
        throw Error(Tr::tr("The schema declares no table %1.").arg(name.toString()));
    return *table;
}

const Column &columnOf(const Source &source, const Table &table, const QString &name) {
    const Column *column = table.column(name);
    if (!column)
        throw Error(Tr::tr("The schema declares no column %1.%2.").arg(table.name.toString(), name));
    if (column->field.isEmpty() || table.extendsOnly)
        throw Error(Tr::tr("No field declares the column %1, so it cannot be changed from here.").arg(name));
    spanOf(source, column->origin);
    return *column;
}

bool isInText(const Source &source, const Origin &origin) {
    return origin.range.isValid() && origin.range.file == source.read.files.value(0);
}

TextSpan spanOf(const Source &source, const Origin &origin) {
    if (!isInText(source, origin)) {
        throw Error(Tr::tr("This concerns a declaration in %1.").arg(QFileInfo(origin.range.file).fileName()),
                    Tr::tr("Make the change in that file."));
    }
    return {origin.range.begin, origin.range.end};
}

void requireIdentifier(const QString &name) {
    if (!isIdentifier(name)) {
        throw Error(name.isEmpty() ? Tr::tr("The name is empty.")
                                   : Tr::tr("\"%1\" is not a name in TypeScript.").arg(name),
                    Tr::tr("Use letters, digits and underscores, and begin with a letter."));
    }
}

void requireNewField(const Table &table, const QString &name) {
    requireIdentifier(name);
    if (std::ranges::count(table.columns, name, &Column::field) > 0)
        throw Error(Tr::tr("%1 has a field %2 already.").arg(table.model, name), Tr::tr("Choose another name."));
}

bool isBuilder(const Source &source) {
    return source.read.dialect == SourceDialect::Builder;
}

bool isAtomo(const Source &source) {
    return source.read.profile == Profile::Atomo;
}

QList<const Table *> tablesSharing(const Source &source, const Column &column) {
    QList<const Table *> tables;
    const SourceRange &range = column.origin.range;
    const auto sameMember = [&](const Column &other) {
        return other.origin.range.begin == range.begin && other.origin.range.file == range.file;
    };
    for (const Table &table : source.read.schema->tables) {
        if (std::ranges::any_of(table.columns, sameMember))
            tables << &table;
    }
    return tables;
}

QList<const Index *> indexesOn(const Table &table, const QString &column, bool unique) {
    QList<const Index *> found;
    for (const Index &index : table.indexes) {
        if (index.unique == unique && index.keys.size() == 1 && index.keys[0].column == column &&
            index.predicate.isEmpty())
            found << &index;
    }
    return found;
}

const Constraint *foreignKeyOn(const Table &table, const QString &column) {
    const auto found = std::ranges::find_if(table.constraints, [&](const Constraint &constraint) {
        return constraint.kind == Constraint::Kind::ForeignKey && constraint.columns == QStringList{column};
    });
    return found == table.constraints.end() ? nullptr : &*found;
}

const SqlSyntax *syntaxFor(const Source &source, const QString &sql) {
    for (const SqlSyntax *syntax : source.options.syntaxes) {
        if (!syntax->fragmentError(sql, SqlSyntax::Fragment::Expression))
            return syntax;
    }
    return source.options.syntaxes.value(0);
}

} // namespace mortise::edit
