#include "core/language/edit/edits.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace mortise::edit {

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
