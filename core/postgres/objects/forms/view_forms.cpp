#include "core/postgres/objects/forms/view_forms.h"

#include "core/postgres/objects/forms/form_writer.h"

namespace mortise::postgres {
namespace {

std::optional<QByteArray> viewFormOf(const QString &sql, const KnownNames &names) {
    const RawTree tree(sql);
    const RawNode view = tree.statement();
    const std::optional<QByteArray> query =
        tree.isAsWritten() ? FormWriter(names).formOf(view["query"]["SelectStmt"]) : std::nullopt;
    if (!query)
        return std::nullopt;
    return nodeForm(view.key(), {*query, view.shapeWithout({"query", "view", "replace", "into", "if_not_exists"}),
                                 view["into"].shapeWithout({"rel", "skipData"})});
}

} // namespace

bool areSameView(const QString &live, const QString &declared, const KnownNames &names) {
    const std::optional<QByteArray> wanted = viewFormOf(declared, names);
    return wanted && wanted == viewFormOf(live, names);
}

} // namespace mortise::postgres
